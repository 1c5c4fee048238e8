import { Plus } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { takenInputNames, updateInput } from '#authoring/input/input-edits.ts';
import type { InputSettings } from '#runtime/project/input-schema.ts';
import { inputSymbol, type InputList } from '#runtime/symbols/input-names.ts';
import { IconButton } from '../controls/Button.tsx';
import { RowActions, RowName, withChanges } from '../controls/list-rows.tsx';
import { Hint, Section } from '../controls/Section.tsx';
import { useNaming } from '../controls/use-naming.ts';
import { apply, useDocument } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';

type Item<List extends InputList> = NonNullable<InputSettings[List]>[number];
type Part<List extends InputList> = (item: Item<List>, update: (changes: Partial<Item<List>>) => void) => ReactNode;

interface Props<List extends InputList> {
  readonly list: List;
  readonly noun: string;
  /** Shown while the list is empty. */
  readonly hint: string;
  /** What Add makes. Its name is made unique. */
  readonly fresh: Item<List>;
  /** The controls beside the name. */
  readonly header: Part<List>;
  /** The rows under it. */
  readonly body?: Part<List>;
}

/** One of the lists of the input settings, whose items can be added, renamed, reordered and removed. */
export function NamedList<List extends InputList>({
  list,
  noun,
  hint,
  fresh,
  header,
  body,
}: Props<List>): ReactElement {
  const input = useDocument((state) => state.project.input);
  const items: readonly Item<List>[] = input?.[list] ?? [];
  const [open, setOpen] = useState(true);
  const naming = useNaming();
  const onChange = (changed: readonly Item<List>[]): void => void apply(updateInput({ [list]: changed }));

  function add(): void {
    const name = freshName(fresh.name, takenInputNames(input, list));
    onChange([...items, { ...fresh, name }]);
    setOpen(true);
    naming.startForAdded(name);
  }

  return (
    <Section
      nested
      title={`${noun}s`}
      open={open}
      onOpenChange={setOpen}
      actions={<IconButton icon={Plus} label={`Add ${noun}`} onClick={add} />}
    >
      {items.length === 0 && <Hint>{hint}</Hint>}
      {items.map((item, index) => {
        const symbol = inputSymbol(list, item.name);
        const update = (changes: Partial<Item<List>>): void => onChange(withChanges(items, index, changes));
        return (
          // Keyed by position, so that Tab after a rename finds the next control still there.
          <div key={index} className="input-item" role="group" aria-label={item.name}>
            <div className="input-row">
              <RowName
                label={`${noun} Name`}
                name={item.name}
                naming={naming}
                onRename={(name) => applySymbolRename(symbol, name)}
              />
              <div className="input-options">{header(item, update)}</div>
              <RowActions list={items} index={index} symbol={symbol} onChange={onChange} />
            </div>
            {body?.(item, update)}
          </div>
        );
      })}
    </Section>
  );
}
