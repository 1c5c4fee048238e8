import type { ReactElement } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { updateEnum } from '#authoring/types/enum-edits.ts';
import type { EnumAsset } from '#runtime/project/schema.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { RowActions, RowName, withChanges } from '../controls/list-rows.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useNaming } from '../controls/use-naming.ts';
import { referencesTarget } from '../find/find-commands.ts';
import { apply } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import { Headings, TypeSheet } from './TypeSheet.tsx';

interface Props {
  readonly asset: string;
  readonly enumeration: EnumAsset;
}

export function EnumEditor({ asset, enumeration: { entries = [], bitmask = false } }: Props): ReactElement {
  const naming = useNaming();
  const change = (changed: typeof entries): boolean => apply(updateEnum(asset, { entries: changed }));
  function add(): void {
    const name = freshName(
      'NewEntry',
      entries.map((entry) => entry.name),
    );
    if (change([...entries, { name }])) naming.startForAdded(name);
  }
  const options = (
    <Checkbox
      label="Bitmask Flags"
      labelled
      checked={bitmask}
      onChange={(on) => apply(updateEnum(asset, { bitmask: on || undefined }))}
    />
  );
  return (
    <TypeSheet
      {...{ asset, options }}
      noun="Entry"
      emptyHint={entries.length === 0 && 'Add an entry for each value that it can take. The first is the default.'}
      onAdd={add}
    >
      <Headings className="entry-row" titles={[bitmask ? 'Flag' : 'Value', 'Name', 'Tooltip']} />
      {entries.map(({ name, tooltip = '' }, index) => {
        const symbol = { kind: 'entry', asset, name } as const;
        return (
          <div
            key={index}
            className="type-row entry-row"
            role="group"
            aria-label={name}
            data-row={name}
            {...referencesTarget(symbol)}
          >
            <span className="entry-value muted">{bitmask ? 2 ** index : index}</span>
            <RowName
              label="Entry Name"
              {...{ name, naming }}
              onRename={(newName) => applySymbolRename(symbol, newName)}
            />
            <TextField
              label="Tooltip"
              multiline
              value={tooltip}
              onCommit={(text) => change(withChanges(entries, index, { tooltip: text.trim() || undefined }))}
            />
            <RowActions list={entries} index={index} symbol={symbol} onChange={change} />
          </div>
        );
      })}
    </TypeSheet>
  );
}
