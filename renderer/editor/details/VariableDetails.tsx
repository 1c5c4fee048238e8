import type { ReactElement } from 'react';
import { retypeVariable, updateVariable } from '#authoring/members/variable-edits.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Variable } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, useAsset } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { SelectionOf } from '../state/selection.ts';
import { TypeIcon } from '../values/TypeIcon.tsx';
import { TypePicker } from '../values/TypePicker.tsx';
import { needsFullWidth, ValueEditor } from '../values/ValueEditor.tsx';
import { DetailsHeader } from './DetailsHeader.tsx';
import { BitmaskRow, TooltipRow } from './specifier-rows.tsx';
import { AdvancedVariableSpecifiers, VariableSpecifiers } from './VariableSpecifiers.tsx';

export function VariableDetails({
  selection,
}: {
  readonly selection: SelectionOf<'variable' | 'local'>;
}): ReactElement | null {
  const { kind, asset, name } = selection;
  const owner = useAsset(asset);
  const symbols = useSymbols();
  const within = kind === 'local' ? selection.graph : undefined;
  const declared =
    within === undefined ? owner && 'variables' in owner && owner.variables : lookup(graphsOf(owner), within)?.locals;
  const variable: Variable | undefined = (declared || []).find((candidate) => candidate.name === name);
  if (!variable) return null;

  const symbol: SymbolRef = { kind, asset, within, name };
  const type = symbols.type(variable.type);
  // A local has no specifiers.
  const info = kind === 'variable' ? symbols.classes.get(asset) : undefined;
  const { min, max, bitmask } = variable;
  const update = (changes: Partial<Variable>): void => void apply(updateVariable(symbol, changes));
  return (
    <>
      <DetailsHeader
        icon={<TypeIcon type={type} />}
        title={name}
        note={within ? `Local of ${within}` : `Variable of ${asset}`}
      />
      <Section title="Variable">
        <PropertyRow label="Name" tooltip="Renaming it updates every node that uses it.">
          <TextField label="Variable Name" value={name} onCommit={(text) => applySymbolRename(symbol, text.trim())} />
        </PropertyRow>
        <PropertyRow label="Type">
          <TypePicker
            label="Variable Type"
            value={variable.type}
            forMacro={lookup(graphsOf(owner), within ?? '')?.kind === 'macro'}
            dataOnly
            onChange={(id) => apply(retypeVariable(symbol, id))}
          />
        </PropertyRow>
        <TooltipRow value={variable.tooltip} onChange={(tooltip) => update({ tooltip })} />
        <BitmaskRow type={type} value={bitmask} onChange={(changed) => update({ bitmask: changed })} />
        {info && <VariableSpecifiers {...{ info, variable, type, update }} />}
      </Section>
      <Section title="Default Value">
        {variable.transient && variable.default === undefined ? (
          <Hint>A transient variable always starts at zero.</Hint>
        ) : (
          <PropertyRow
            label={labelOf(name)}
            stacked={needsFullWidth(type)}
            onReset={variable.default === undefined ? undefined : () => update({ default: undefined })}
          >
            <ValueEditor
              label="Default Value"
              {...{ type, min, max, bitmask }}
              value={variable.default}
              onChange={(value) => update({ default: value })}
            />
          </PropertyRow>
        )}
      </Section>
      {info && <AdvancedVariableSpecifiers {...{ info, variable, type, update }} />}
    </>
  );
}
