import { SquareFunction } from 'lucide-react';
import type { ReactElement } from 'react';
import { setSignatures } from '#authoring/types/interface-edits.ts';
import type { Signature } from '#runtime/project/schema.ts';
import { RowActions, RowName, withChanges } from '../controls/list-rows.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useNaming } from '../controls/use-naming.ts';
import { ParameterList } from '../details/ParameterList.tsx';
import { referencesTarget } from '../find/find-commands.ts';
import { freeName } from '../members/member.ts';
import { apply } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import { TypeSheet } from './TypeSheet.tsx';

interface Props {
  readonly asset: string;
  readonly signatures: readonly Signature[];
}

export function InterfaceEditor({ asset, signatures }: Props): ReactElement {
  const naming = useNaming();
  const change = (changed: readonly Signature[]): boolean => apply(setSignatures(asset, changed));
  function add(): void {
    const name = freeName('NewFunction', asset);
    if (change([...signatures, { name }])) naming.startForAdded(name);
  }
  return (
    <TypeSheet
      asset={asset}
      noun="Function"
      emptyHint={
        signatures.length === 0 && 'Add a function for each message. One without outputs is implemented as an event.'
      }
      onAdd={add}
    >
      {signatures.map((signature, index) => {
        const { name, inputs = [], outputs = [], tooltip = '' } = signature;
        const symbol = { kind: 'function', asset, name } as const;
        const update = (changes: Partial<Signature>): boolean => change(withChanges(signatures, index, changes));
        return (
          <div
            key={index}
            className="signature"
            role="group"
            aria-label={name}
            data-row={name}
            {...referencesTarget(symbol)}
          >
            <div className="type-row signature-row">
              <SquareFunction className="tone-info" />
              <RowName
                label="Function Name"
                {...{ name, naming }}
                onRename={(newName) => applySymbolRename(symbol, newName)}
              />
              <TextField
                label="Function Tooltip"
                placeholder="Tooltip"
                multiline
                value={tooltip}
                onCommit={(text) => update({ tooltip: text.trim() || undefined })}
              />
              <RowActions list={signatures} index={index} symbol={symbol} onChange={change} />
            </div>
            {(['inputs', 'outputs'] as const).map((side) => (
              <ParameterList
                key={side}
                side={side}
                of="function"
                parameters={signature[side] ?? []}
                taken={[...inputs, ...outputs].map((parameter) => parameter.name)}
                onChange={(parameters) => update({ [side]: parameters })}
                owner={{ asset, within: name }}
              />
            ))}
          </div>
        );
      })}
    </TypeSheet>
  );
}
