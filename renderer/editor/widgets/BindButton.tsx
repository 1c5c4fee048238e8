import { ArrowRight, Link2, Plus, SquareFunction, Unlink, Variable } from 'lucide-react';
import type { ReactElement } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { memberNames } from '#authoring/members/member-names.ts';
import { bindingSources, bindProperty, createBinding } from '#authoring/widgets/binding-edits.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { labelOf, MAX_NAME_LENGTH } from '#runtime/project/names.ts';
import type { ComponentInfo } from '#runtime/symbols/members.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Menu, type MenuEntry } from '../controls/Menu.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { openGraph } from '../state/workspace.ts';
import './widget-details.css';

interface Props {
  readonly control: ComponentInfo;
  readonly property: string;
}

/** Shows what a property is bound to, and offers all else that it could be. */
export function BindButton({ control, property }: Props): ReactElement {
  const symbols = useSymbols();
  const { owner, name } = control;
  const bound = lookup(control.spec.bindings, property);
  const boundFunction = owner.functions.get(bound ?? '');
  const bind = (source: string | undefined): boolean => apply(bindProperty(owner.name, name, property, source));
  const create = (): void => {
    const wanted = `Get${name}${property}`.slice(0, MAX_NAME_LENGTH - 4);
    const functionName = freshName(wanted, memberNames(currentProject(), symbols, owner.name));
    if (apply(createBinding(owner.name, name, property, functionName))) openGraph(owner.name, functionName);
  };
  const entries = (): MenuEntry[] => {
    const sources = bindingSources(owner, control, property);
    return [
      boundFunction?.graph !== undefined && {
        label: `Go to ${bound}`,
        icon: ArrowRight,
        run: () => openGraph(boundFunction.owner.name, boundFunction.graph!),
      },
      bound !== undefined && { label: 'Remove Binding', icon: Unlink, run: () => bind(undefined) },
      { label: 'Create Binding', icon: Plus, run: create },
      sources.length > 0 && 'separator',
      ...sources.map((source) => ({
        label: source,
        icon: owner.functions.has(source) ? SquareFunction : Variable,
        run: () => bind(source),
      })),
    ];
  };
  const label = `Bind ${labelOf(property)}`;
  return (
    <Menu entries={entries}>
      {bound === undefined ? (
        <IconButton className="bind-button" icon={Link2} label={label} />
      ) : (
        <Button className="bind-button bound" icon={Link2} aria-label={label}>
          <span className="truncate">{bound}</span>
        </Button>
      )}
    </Menu>
  );
}
