import { describe, expect, it } from 'vitest';
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import type { Project } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { newProject } from '../new-project.ts';
import {
  canBeParent,
  createBlueprint,
  createLevel,
  deleteAsset,
  replaceAsset,
  setParentClass,
  updateSettings,
} from './asset-edits.ts';

const BLANK: Project = { format: 1, name: 'Game', startLevel: 'Main', assets: { Main: { kind: 'level' } } };
const FAMILY = edited(BLANK, createBlueprint('BP_Base', 'Actor'), createBlueprint('BP_Child', 'BP_Base'));

const nodeTypes = (project: Project, asset: string, graph: string) =>
  Object.values(graphsOf(project.assets[asset])[graph]!.nodes ?? {}).map(({ type }) => type);

describe('a new Blueprint', () => {
  it('of an actor has Begin Play, Tick and a construction script', () => {
    expect(nodeTypes(FAMILY, 'BP_Base', 'EventGraph')).toEqual(['Event.BeginPlay', 'Event.Tick']);
    expect(nodeTypes(FAMILY, 'BP_Base', 'ConstructionScript')).toEqual(['Function.Entry']);
  });

  it("of another Blueprint silences none of its parent's graphs", () => {
    expect(nodeTypes(FAMILY, 'BP_Child', 'EventGraph')).toEqual([]);
    expect(nodeTypes(FAMILY, 'BP_Child', 'ConstructionScript')).toContain('Function.CallParent');
  });

  it('compiles without a problem, whatever its parent', () => {
    const parents = [...buildSymbols(FAMILY, library).classes.values()].filter(canBeParent);
    const project = edited(FAMILY, ...parents.map(({ name }) => createBlueprint(`BP_Of${name}`, name)));
    expect(parents.map(({ name }) => name)).toEqual(expect.arrayContaining(['Object', 'UserWidget', 'BP_Child']));
    expect(compileProject(project, library).problems).toEqual([]);
  });

  it.each([
    ['bp_base', 'Actor', 'already an asset called BP_Base'],
    ['Actor', 'Actor', 'built-in type'],
    ['A/B', 'Actor', 'cannot hold'],
    ['__proto__', 'Actor', 'reserved'],
    ['BP_New', 'Missing', 'no class called Missing'],
    ['BP_New', 'Main', 'cannot be the parent'],
  ])('called %s with the parent %s is refused', (name, parent, reason) => {
    expect(() => edited(FAMILY, createBlueprint(name, parent))).toThrow(reason);
  });
});

it('refuses a parent that would make a cycle', () => {
  expect(() => edited(FAMILY, setParentClass('BP_Base', 'BP_Child'))).toThrow('cannot inherit from itself');
  expect(edited(FAMILY, setParentClass('BP_Child', 'Actor')).assets.BP_Child).toMatchObject({ parent: 'Actor' });
});

it('starts in another level when the start level is deleted, and keeps the last level', () => {
  const project = edited(BLANK, createLevel('Second'), deleteAsset('Main'));
  expect(project.startLevel).toBe('Second');
  expect(() => edited(project, deleteAsset('Second'))).toThrow('only level');
});

it('replaces an asset only with one of its own kind', () => {
  expect(() => edited(FAMILY, replaceAsset('BP_Base', { kind: 'level' }))).toThrow('not a level');
});

it('refuses settings that a project file cannot hold', () => {
  expect(() => edited(FAMILY, updateSettings({ name: ' ' }))).toThrow('needs a name');
  expect(() => edited(FAMILY, updateSettings({ loopLimit: 0 }))).toThrow('loop limit');
  expect(() => edited(FAMILY, updateSettings({ startLevel: 'BP_Base' }))).toThrow('not a level');
});

it('starts a new level with something to stand on', () => {
  expect(edited(BLANK, createLevel('Second')).assets.Second).toEqual(newProject('Game').assets.Main);
});
