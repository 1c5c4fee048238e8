import { MousePointerClick } from 'lucide-react';
import { Suspense, type ComponentType, type ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState.tsx';
import { useRevealedRow } from '../find/use-revealed-row.ts';
import type { Selection } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';
import { DETAILS_SECTIONS } from './sections.ts';

export function DetailsPanel(): ReactElement {
  const selection = useWorkspace((state) => state.selection);
  const selectionCount = useWorkspace((state) => state.selectionCount);
  const rows = useRevealedRow(
    selection.kind === 'class-defaults' || selection.kind === 'component' ? selection.asset : undefined,
  );
  const sections = DETAILS_SECTIONS[selection.kind] as readonly ComponentType<{ selection: Selection }>[] | undefined;
  if (!sections)
    return (
      <EmptyState icon={MousePointerClick} title="Nothing selected">
        Select a node, variable, function, component or actor to edit it here.
      </EmptyState>
    );
  return (
    // The key keeps half-typed text from carrying over to the next selection.
    <div ref={rows} className="panel-scroll" key={selectionCount}>
      <Suspense>
        {sections.map((Sections, index) => (
          <Sections key={index} selection={selection} />
        ))}
      </Suspense>
    </div>
  );
}
