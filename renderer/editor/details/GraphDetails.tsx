import { Cog, SquareFunction, Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { setParameters, updateGraph } from '#authoring/members/graph-edits.ts';
import { scopeNames } from '#authoring/members/member-names.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import type { GraphSpecifiers, SymbolRef } from '#runtime/symbols/members.ts';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, useAsset } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { SelectionOf } from '../state/selection.ts';
import { DetailsHeader } from './DetailsHeader.tsx';
import { ParameterList } from './ParameterList.tsx';
import { CategoryRow, FlagRow, TooltipRow } from './specifier-rows.tsx';

/** The name, specifiers and parameters of a function or macro. */
export function GraphDetails({
  selection,
}: {
  readonly selection: SelectionOf<'function' | 'macro'>;
}): ReactElement | null {
  const { kind, asset, name } = selection;
  const graph = lookup(graphsOf(useAsset(asset)), name);
  const info = useSymbols().classes.get(asset);
  if (!graph) return null;
  if (name === CONSTRUCTION_SCRIPT)
    return (
      <>
        <DetailsHeader icon={<Wrench className="muted" />} title="Construction Script" note={asset} />
        <Hint>It runs when an actor is placed, changed or spawned, before Begin Play. It has no parameters.</Hint>
      </>
    );

  const noun = kind === 'function' ? 'Function' : 'Macro';
  const icon =
    kind === 'macro' ? (
      <Cog className="muted" />
    ) : (
      <SquareFunction className={graph.pure ? 'tone-success' : 'tone-info'} />
    );
  const header = <DetailsHeader icon={icon} title={name} note={`${noun} of ${asset}`} />;
  const declaredBy = kind === 'function' ? info?.functions.get(name)?.symbol.asset : undefined;
  if (declaredBy !== undefined && declaredBy !== asset)
    return (
      <>
        {header}
        <Hint>It overrides the function of {declaredBy}. Change its name and parameters there.</Hint>
      </>
    );

  const symbol: SymbolRef = { kind, asset, name };
  const update = (changes: Partial<GraphSpecifiers>): void => void apply(updateGraph(asset, name, changes));
  return (
    <>
      {header}
      <Section title={noun}>
        <PropertyRow label="Name" tooltip="Renaming it updates every node that uses it.">
          <TextField label={`${noun} Name`} value={name} onCommit={(text) => applySymbolRename(symbol, text.trim())} />
        </PropertyRow>
        <TooltipRow value={graph.tooltip} onChange={(tooltip) => update({ tooltip })} />
        <CategoryRow value={graph.category} onChange={(category) => update({ category })} />
        {kind === 'function' && (
          <FlagRow
            label="Pure"
            tooltip="Its calls have no exec pins, and it runs whenever a node needs one of its outputs."
            value={graph.pure}
            onChange={(pure) => update({ pure })}
          />
        )}
      </Section>
      {(['inputs', 'outputs'] as const).map((side) => (
        <ParameterList
          key={side}
          side={side}
          parameters={graph[side] ?? []}
          taken={scopeNames(graph)}
          forMacro={kind === 'macro'}
          onChange={(parameters) => apply(setParameters(asset, name, side, parameters))}
          onRename={(old, newName) =>
            applySymbolRename({ kind: side === 'inputs' ? 'input' : 'output', asset, within: name, name: old }, newName)
          }
        />
      ))}
    </>
  );
}
