import type { ReactElement } from 'react';
import { freshName } from '#authoring/fresh-names.ts';
import { retyped } from '#authoring/members/variable-edits.ts';
import { setFields } from '#authoring/types/struct-edits.ts';
import type { Field } from '#runtime/project/schema.ts';
import { RowActions, RowName, withChanges } from '../controls/list-rows.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useNaming } from '../controls/use-naming.ts';
import { BitmaskRow } from '../details/specifier-rows.tsx';
import { referencesTarget } from '../find/find-commands.ts';
import { useSymbols } from '../state/compilation.ts';
import { apply } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import { TypePicker } from '../values/TypePicker.tsx';
import { ValueEditor } from '../values/ValueEditor.tsx';
import { Headings, TypeSheet } from './TypeSheet.tsx';

interface Props {
  readonly asset: string;
  readonly fields: readonly Field[];
}

export function StructEditor({ asset, fields }: Props): ReactElement {
  const symbols = useSymbols();
  const naming = useNaming();
  const change = (changed: readonly Field[]): boolean => apply(setFields(asset, changed));
  function add(): void {
    const name = freshName(
      'NewField',
      fields.map((field) => field.name),
    );
    if (change([...fields, { name, type: 'bool' }])) naming.startForAdded(name);
  }
  return (
    <TypeSheet
      asset={asset}
      noun="Field"
      emptyHint={fields.length === 0 && 'Add a field for each value that it holds.'}
      onAdd={add}
    >
      <Headings className="field-row" titles={['Name', 'Type', 'Default Value', 'Tooltip']} />
      {fields.map((field, index) => {
        const { name, bitmask } = field;
        const symbol = { kind: 'field', asset, name } as const;
        const type = symbols.type(field.type);
        const update = (changes: Partial<Field>): boolean => change(withChanges(fields, index, changes));
        return (
          <div
            key={index}
            className="type-row field-row"
            role="group"
            aria-label={name}
            data-row={name}
            {...referencesTarget(symbol)}
          >
            <RowName
              label="Field Name"
              {...{ name, naming }}
              onRename={(newName) => applySymbolRename(symbol, newName)}
            />
            <div>
              <TypePicker
                label="Field Type"
                value={field.type}
                onChange={(id) => change(fields.with(index, retyped(field, symbols.type(id))))}
              />
              <BitmaskRow type={type} value={bitmask} onChange={(changed) => update({ bitmask: changed })} />
            </div>
            <div className="property-value">
              <ValueEditor
                label="Default Value"
                {...{ type, bitmask }}
                value={field.default}
                onChange={(value) => update({ default: value })}
              />
            </div>
            <TextField
              label="Tooltip"
              multiline
              value={field.tooltip ?? ''}
              onCommit={(text) => update({ tooltip: text.trim() || undefined })}
            />
            <RowActions list={fields} index={index} symbol={symbol} onChange={change} />
          </div>
        );
      })}
    </TypeSheet>
  );
}
