import { NOTHING } from '../state/selection.ts';
import { select, useWorkspace } from '../state/workspace.ts';

export function useSelectedComponent(asset: string): string | undefined {
  return useWorkspace(({ selection }) =>
    selection.kind === 'component' && selection.asset === asset ? selection.name : undefined,
  );
}

export function selectComponent(asset: string, name: string | undefined): void {
  select(name === undefined ? NOTHING : { kind: 'component', asset, name });
}
