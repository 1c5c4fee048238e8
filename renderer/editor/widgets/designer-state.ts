// What the parts of the widget designer share. None of it is saved in project files.
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { animationsOf, type Playhead } from '#authoring/widgets/animation-edits.ts';
import type { Stage } from '#authoring/widgets/stage.ts';
import type { Cargo } from '#authoring/widgets/tree-edits.ts';
import type { Component } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { selectComponent } from '../scene/component-selection.ts';
import { currentSymbols, useSymbols } from '../state/compilation.ts';
import { activeAsset, useWorkspace, WIDGET_DESIGNER, type WorkspaceState } from '../state/workspace.ts';

export const DESIGNER_SCOPE = 'designer';

interface DesignerState {
  /** Controls that are selected together. They count while the workspace's selection, which Details shows, stays. */
  readonly group?: { readonly names: readonly string[]; readonly selectionCount: number };
  /** What is being dragged from the Palette or the Hierarchy. */
  readonly cargo?: Cargo;
  readonly clipboard: readonly Component[];
  /** The row of the Hierarchy whose name is being typed. */
  readonly renaming?: string;
  /** By asset: the animation that is open. */
  readonly playheads: ReadonlyMap<string, Playhead>;
  /** The step that positions and sizes snap to. */
  readonly grid: number;
}

export const useDesigner = create<DesignerState>(() => ({ clipboard: [], playheads: new Map(), grid: 4 }));

/** By asset: what each designer that shows has on its canvas. */
export const stages = new Map<string, Stage>();

export function widgetClass(asset: string | undefined): ClassInfo | undefined {
  const info = currentSymbols().classes.get(asset ?? '');
  return info?.kind === 'blueprint' && isA(info, 'UserWidget') ? info : undefined;
}

export function isDesigning({ activeTab, levelInFront }: WorkspaceState): boolean {
  return activeTab?.editor === WIDGET_DESIGNER && !levelInFront;
}

export function useActiveWidget(): ClassInfo | undefined {
  useSymbols();
  return widgetClass(useWorkspace(activeAsset));
}

function selectionIn(asset: string, workspace: WorkspaceState, group: DesignerState['group']): readonly string[] {
  const { selection, selectionCount } = workspace;
  if (selection.kind !== 'component' || selection.asset !== asset) return [];
  const parts = widgetClass(asset)?.components;
  if (parts?.get(selection.name)?.class.ancestry.has('Widget') === false) return [];
  const others = group?.selectionCount === selectionCount ? group.names : [];
  return [...others.filter((name) => name !== selection.name && parts?.has(name)), selection.name];
}

/** The last is the one whose values Details shows. */
export function selectedControls(asset: string): readonly string[] {
  return selectionIn(asset, useWorkspace.getState(), useDesigner.getState().group);
}

export function useSelectedControls(asset: string): readonly string[] {
  const group = useDesigner((state) => state.group);
  useSymbols();
  return useWorkspace(useShallow((workspace) => selectionIn(asset, workspace, group)));
}

export function selectControls(asset: string, names: readonly string[]): void {
  selectComponent(asset, names.at(-1));
  useDesigner.setState({ group: { names, selectionCount: useWorkspace.getState().selectionCount } });
}

export function toggleControl(asset: string, name: string): void {
  const names = selectedControls(asset);
  selectControls(asset, names.includes(name) ? names.filter((other) => other !== name) : [...names, name]);
}

export function playheadOf(owner: ClassInfo, { playheads } = useDesigner.getState()): Playhead | undefined {
  const playhead = playheads.get(owner.name);
  return playhead && animationsOf(owner).includes(playhead.animation) ? playhead : undefined;
}

export function usePlayhead(owner: ClassInfo | undefined): Playhead | undefined {
  return useDesigner((state) => owner && playheadOf(owner, state));
}

export function setPlayhead(asset: string, playhead: Playhead | undefined): void {
  const playheads = new Map(useDesigner.getState().playheads);
  if (playhead) playheads.set(asset, playhead);
  else playheads.delete(asset);
  useDesigner.setState({ playheads });
}
