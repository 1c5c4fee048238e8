// The command palette, and its twin that goes to a place.
import { Dialog as Radix } from 'radix-ui';
import { declarationsOf } from '#authoring/find/declarations.ts';
import { formatPlace } from '#runtime/project/problem.ts';
import { AssetIcon } from '../content/asset-style.tsx';
import { ChoiceList, type Choice } from '../controls/ChoiceList.tsx';
import { showDialog } from '../controls/Dialog.tsx';
import { focusFrontTab, goTo } from '../shell/navigation.ts';
import { currentProject } from '../state/document.ts';
import { openAsset } from '../state/workspace.ts';
import { categoryOf, isEnabled, type Command } from './command.ts';
import './commands.css';

const MAX_ROWS = 200;

/** Runs the pick once the focus is back where it was, since commands act on what has it. */
function showPalette(title: string, label: string, choices: readonly (Choice & { run(): unknown })[]): void {
  const focused = document.activeElement;
  let picked: string | undefined;
  function finish(event: Event): void {
    event.preventDefault();
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    choices.find(({ value }) => value === picked)?.run();
  }
  void showDialog((close) => (
    <Radix.Root open onOpenChange={() => close()}>
      <Radix.Portal>
        <div className="dialog-backdrop palette-backdrop">
          <Radix.Content className="dialog palette" aria-describedby={undefined} onCloseAutoFocus={finish}>
            <Radix.Title className="menu-heading">{title}</Radix.Title>
            <ChoiceList
              {...{ label, choices }}
              limit={MAX_ROWS}
              onPick={(value) => {
                picked = value;
                close();
              }}
            />
          </Radix.Content>
        </div>
      </Radix.Portal>
    </Radix.Root>
  ));
}

export function showCommandPalette(commands: readonly Command[]): void {
  const choices = commands.filter(isEnabled).map((command) => {
    const { id, title, icon: Icon, shortcuts, run } = command;
    const icon = Icon ? <Icon /> : <span className="lucide" />;
    return { value: id, label: title, icon, note: categoryOf(command), shortcut: shortcuts?.[0], run };
  });
  showPalette('Command Palette', 'Commands', choices);
}

export function showGoTo(): void {
  const choices = declarationsOf(currentProject()).map(({ name, noun, place }) => {
    const { asset = '', graph } = place;
    const isAsset = noun === 'Asset';
    return {
      value: formatPlace(place),
      label: name,
      icon: <AssetIcon asset={asset} />,
      note: isAsset ? noun : `${noun} in ${formatPlace({ asset, graph: graph === name ? undefined : graph })}`,
      isAsset,
      run: () => (isAsset ? (openAsset(asset), focusFrontTab()) : goTo(place)),
    };
  });
  const assetsFirst = choices.toSorted((a, b) => Number(b.isAsset) - Number(a.isAsset));
  showPalette('Go To', 'Assets, Graphs and Members', assetsFirst);
}
