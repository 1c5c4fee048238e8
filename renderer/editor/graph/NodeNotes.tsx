import type { ReactElement } from 'react';
import { canDisable, isComment, setDisabled, setNodeComment } from '#authoring/graph/comments.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { PropertyRow, Section } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { apply } from '../state/document.ts';
import type { SelectionOf } from '../state/selection.ts';
import { useAnalysis } from './use-analysis.ts';

/** The part of Details that every node has. */
export function NodeNotes({ selection }: { readonly selection: SelectionOf<'nodes'> }): ReactElement | null {
  const { asset, graph, ids } = selection;
  const analysis = useAnalysis(asset, graph);
  const entry = ids.length === 1 ? analysis?.nodes.get(ids[0]!) : undefined;
  if (!analysis || !entry || isComment(entry.shape)) return null;
  const { id, node, shape } = entry;
  return (
    <Section title="In the Graph">
      <PropertyRow label="Node Comment" tooltip="Shows in a bubble above the node.">
        <TextField
          multiline
          label="Node Comment"
          value={node.comment ?? ''}
          onCommit={(text) => apply(setNodeComment(analysis.scope, id, text))}
        />
      </PropertyRow>
      {(canDisable(shape) || node.disabled) && (
        <PropertyRow label="Enabled" tooltip="Execution passes over a disabled node, and its outputs are zero values.">
          <Checkbox
            label="Node Enabled"
            checked={!node.disabled}
            onChange={(enabled) => apply(setDisabled(analysis.scope, ids, !enabled))}
          />
        </PropertyRow>
      )}
    </Section>
  );
}
