import { deleteComponent } from '#authoring/components/component-edits.ts';
import { confirmDelete } from '../find/confirm-delete.tsx';
import { apply } from '../state/document.ts';
import { NOTHING } from '../state/selection.ts';
import { select, useWorkspace } from '../state/workspace.ts';

export function useSelectedComponent(asset: string): string | undefined {
  return useWorkspace(({ selection }) =>
    selection.kind === 'component' && selection.asset === asset ? selection.name : undefined,
  );
}

export function confirmDeleteComponent(asset: string, name: string): Promise<void> {
  return confirmDelete({
    name,
    subjects: [{ kind: 'component', asset, name }],
    // The components that are attached to it move up to its parent.
    goesToo: (place) => place.asset === asset && place.graph === undefined,
    remove: () => apply(deleteComponent(asset, name)),
  });
}

export function selectComponent(asset: string, name: string | undefined): void {
  select(name === undefined ? NOTHING : { kind: 'component', asset, name });
}
