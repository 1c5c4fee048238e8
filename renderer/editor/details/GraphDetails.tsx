import { Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { followInherited, setParameters, updateGraph } from '#authoring/members/graph-edits.ts';
import { scopeNames } from '#authoring/members/member-names.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import type { GraphSpecifiers } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { Hint, PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { callableStyle } from '../members/callable-style.tsx';
import { useSymbols } from '../state/compilation.ts';
import { apply, useAsset } from '../state/document.ts';
import { applyGraphRename } from '../state/renames.ts';
import type { SelectionOf } from '../state/selection.ts';
import { DetailsHeader } from './DetailsHeader.tsx';
import { AdvancedGraphSpecifiers, GraphSpecifierRows, SealedRow } from './GraphSpecifiers.tsx';
import { InheritedSignature } from './InheritedSignature.tsx';
import { ParameterList } from './ParameterList.tsx';
import { TooltipRow } from './specifier-rows.tsx';

/** The name, specifiers and parameters of a function, a macro or a collapsed graph. */
export function GraphDetails({
  selection,
}: {
  readonly selection: SelectionOf<'function' | 'macro'>;
}): ReactElement | null {
  const { kind, asset, name } = selection;
  const graph = lookup(graphsOf(useAsset(asset)), name);
  const info = useSymbols().classes.get(asset);
  if (!graph || !info) return null;
  if (name === CONSTRUCTION_SCRIPT)
    return (
      <>
        <DetailsHeader icon={<Wrench className="muted" />} title="Construction Script" note={asset} />
        <Hint>It runs when an actor is placed, changed or spawned, before Begin Play. It has no parameters.</Hint>
      </>
    );

  const { noun, icon } = callableStyle(graph);
  const header = <DetailsHeader icon={icon} title={name} note={`${noun} of ${asset}`} />;
  const update = (changes: Partial<GraphSpecifiers>): void => void apply(updateGraph(asset, name, changes));
  const fn = kind === 'function' ? info.functions.get(name) : undefined;
  if (fn?.overrides && fn.owner === info)
    return (
      <>
        {header}
        <InheritedSignature fn={fn} />
        <Section title={noun}>
          <SealedRow {...{ info, graph, update }} />
          {(graph.inputs ?? graph.outputs) && (
            <PropertyRow label="Parameters" tooltip="This graph lists parameters too, which must match those above.">
              <Button onClick={() => apply(followInherited(asset, name))}>Use Inherited</Button>
            </PropertyRow>
          )}
        </Section>
      </>
    );

  const specifiers = { info, graph, update };
  return (
    <>
      {header}
      <Section title={noun}>
        <PropertyRow label="Name" tooltip="Renaming it updates every node that uses it.">
          <TextField
            label={`${noun} Name`}
            value={name}
            onCommit={(text) => applyGraphRename(asset, name, text.trim())}
          />
        </PropertyRow>
        <TooltipRow value={graph.tooltip} onChange={(tooltip) => update({ tooltip })} />
        {graph.kind !== 'collapsed' && <GraphSpecifierRows {...specifiers} />}
      </Section>
      {(['inputs', 'outputs'] as const).map((side) => (
        <ParameterList
          key={side}
          side={side}
          parameters={graph[side] ?? []}
          taken={scopeNames(graph)}
          of={kind === 'macro' ? kind : graph.pure ? 'pure-function' : kind}
          onChange={(parameters) => apply(setParameters(asset, name, side, parameters))}
          owner={{ asset, within: name }}
        />
      ))}
      {graph.kind !== 'collapsed' && <AdvancedGraphSpecifiers {...specifiers} />}
    </>
  );
}
