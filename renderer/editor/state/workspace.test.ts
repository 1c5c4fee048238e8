import { beforeEach, expect, it } from 'vitest';
import { createBlueprint, deleteAsset } from '#authoring/assets/asset-edits.ts';
import { addGraph, renameGraphAlone } from '#authoring/members/graph-edits.ts';
import { addVariable, updateVariable } from '#authoring/members/variable-edits.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { compileNow, currentSymbols } from './compilation.ts';
import {
  apply,
  abandonGesture,
  beginGesture,
  currentProject,
  endGesture,
  isDirty,
  loadDocument,
  markSaved,
  redo,
  undo,
} from './document.ts';
import { useToasts } from './toasts.ts';
import { closeTab, openAsset, reveal, select, useWorkspace } from './workspace.ts';

const SPEED = { asset: 'BP_A', name: 'Speed' };
const workspace = () => useWorkspace.getState();

beforeEach(() => {
  loadDocument({ format: 1, name: 'Game', startLevel: 'Main', assets: { Main: { kind: 'level' } } });
  apply(createBlueprint('BP_A', 'Actor'));
  apply(addVariable(SPEED, 'float'));
  markSaved(currentProject());
});

it('undoes a whole gesture at once, and is then clean again', () => {
  beginGesture();
  for (const value of [1, 2, 3]) apply(updateVariable(SPEED, { default: value }));
  endGesture();
  expect(isDirty()).toBe(true);
  undo();
  expect(isDirty()).toBe(false);
});

it('cannot redo an abandoned gesture, and can still redo what was undone before it', () => {
  const speed = () => currentProject().assets.BP_A.variables[0].default;
  apply(updateVariable(SPEED, { default: 1 }));
  undo();
  beginGesture();
  apply(updateVariable(SPEED, { default: 2 }));
  abandonGesture();
  expect(isDirty()).toBe(false);
  redo();
  redo();
  expect(speed()).toBe(1);

  beginGesture();
  abandonGesture();
  expect(speed()).toBe(1);
});

it('stays dirty when an edit was made while a save was under way', () => {
  apply(updateVariable(SPEED, { default: 1 }));
  const written = currentProject();
  apply(updateVariable(SPEED, { default: 2 }));
  markSaved(written);
  expect(isDirty()).toBe(true);
});

it('shows a refusal, and changes nothing', () => {
  expect(apply(addVariable(SPEED, 'int'))).toBe(false);
  expect(useToasts.getState().toasts.at(-1)?.message).toContain('already in use');
  expect(isDirty()).toBe(false);
});

it('opens and selects what an undo changed', () => {
  apply(updateVariable(SPEED, { default: 1 }));
  undo();
  expect(workspace()).toMatchObject({ activeTab: { asset: 'BP_A' }, selection: { kind: 'variable', ...SPEED } });
});

it('asks the canvas to show a revealed node', () => {
  const [node] = Object.keys(graphsOf(currentProject().assets.BP_A).EventGraph!.nodes!);
  const place = { asset: 'BP_A', graph: 'EventGraph', node };
  reveal(place);
  expect(workspace()).toMatchObject({ focusRequest: place, selection: { kind: 'nodes', ids: [node] } });
});

it('keeps a tab open through a rename, its undo and its redo', () => {
  const graphs = () => workspace().tabs.map(({ graph }) => graph);
  openAsset('BP_A');
  apply(renameGraphAlone('BP_A', 'EventGraph', 'Input'));
  expect(graphs()).toEqual(['Input']);
  undo();
  expect(graphs()).toEqual(['EventGraph']);
  redo();
  expect(graphs()).toEqual(['Input']);
});

it('forgets the tabs and the selection of a deleted asset', () => {
  openAsset('BP_A');
  select({ kind: 'variable', ...SPEED });
  apply(deleteAsset('BP_A'));
  expect(workspace()).toMatchObject({ tabs: [], activeTab: undefined, selection: { kind: 'none' }, level: 'Main' });
});

it('turns to another tab when the active one closes', () => {
  openAsset('BP_A');
  reveal({ asset: 'BP_A', graph: 'ConstructionScript' });
  closeTab(workspace().activeTab!);
  expect(workspace().activeTab?.graph).toBe('EventGraph');
});

it('has new symbols at once, and a new program on request', () => {
  apply(addGraph('BP_A', 'Work', 'function'));
  expect(currentSymbols().classes.get('BP_A')?.functions.has('Work')).toBe(true);
  expect(compileNow().program.classes.get('BP_A')?.methods.has('Work')).toBe(true);
});
