import { MousePointerClick } from 'lucide-react';
import { Suspense, useState, type ComponentType, type ReactElement } from 'react';
import { EmptyState } from '../controls/EmptyState.tsx';
import { SearchField } from '../controls/SearchField.tsx';
import { RowSearch } from '../controls/Section.tsx';
import { useRevealedRow } from '../find/use-revealed-row.ts';
import type { Selection } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';
import { DETAILS_SECTIONS } from './sections.ts';

export function DetailsPanel(): ReactElement {
  const selection = useWorkspace((state) => state.selection);
  const selectionCount = useWorkspace((state) => state.selectionCount);
  // A search lasts while things of one kind are selected, so that one property can be compared among them.
  const [typed, setTyped] = useState({ kind: selection.kind, text: '' });
  if (typed.kind !== selection.kind) setTyped({ kind: selection.kind, text: '' });
  const search = typed.text.trim();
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
    <>
      <div className="panel-bar">
        <SearchField label="Search Details" value={typed.text} onChange={(text) => setTyped({ ...typed, text })} />
      </div>
      {/* The key keeps half-typed text from carrying over to the next selection. */}
      <div ref={rows} className="panel-scroll" key={selectionCount}>
        <RowSearch value={search}>
          <Suspense>
            {sections.map((Sections, index) => (
              <Sections key={index} selection={selection} />
            ))}
          </Suspense>
        </RowSearch>
        {search !== '' && <p className="hint details-unmatched">No property matches. Try fewer letters.</p>}
      </div>
    </>
  );
}
