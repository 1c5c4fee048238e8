import { describe, expect, it } from 'vitest';
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import type { Project } from '#runtime/project/schema.ts';
import { edited } from '../edit.ts';
import { addGraph, addLevelBlueprint, deleteGraph, renameGraphAlone, setParameters } from './graph-edits.ts';
import { addVariable, deleteVariable, retypeVariable, setClassDefault, updateVariable } from './variable-edits.ts';

const PROJECT: Project = {
  format: 1,
  name: 'Game',
  startLevel: 'Main',
  assets: {
    Main: { kind: 'level', actors: [{ name: 'Door', class: 'BP_Child', values: { Speed: 2.5 } }] },
    BP_Base: {
      kind: 'blueprint',
      parent: 'Actor',
      variables: [{ name: 'Speed', type: 'float', default: 4, onInstances: 'edit' }],
      graphs: { EventGraph: { kind: 'event' }, ConstructionScript: { kind: 'function' } },
    },
    BP_Child: { kind: 'blueprint', parent: 'BP_Base', variables: [{ name: 'Own', type: 'int' }], values: { Speed: 7 } },
  },
};
const SPEED = { asset: 'BP_Base', name: 'Speed' };
const WITH_FUNCTION = edited(PROJECT, addGraph('BP_Base', 'Work', 'function'));
const graph = (project: Project, name: string) => graphsOf(project.assets.BP_Base)[name]!;

describe('a variable', () => {
  it.each(['speed', 'Own', 'EventGraph', 'A.B', ''])('cannot be called "%s"', (name) => {
    expect(() => edited(PROJECT, addVariable({ asset: 'BP_Base', name }, 'int'))).toThrow(/name/);
  });

  it('keeps the values that fit its new type, and loses the others', () => {
    const { assets } = edited(PROJECT, retypeVariable(SPEED, 'int'));
    expect(assets.BP_Base).toMatchObject({ variables: [{ type: 'int', default: 4 }] });
    expect(assets.BP_Child).toMatchObject({ values: { Speed: 7 } });
    expect(assets.Main).not.toHaveProperty('actors.0.values.Speed');
    expect(edited(PROJECT, retypeVariable(SPEED, 'vector')).assets.BP_Base).not.toHaveProperty('variables.0.default');
  });

  it('takes its overrides with it when it is deleted', () => {
    const project = edited(PROJECT, deleteVariable(SPEED));
    expect(JSON.stringify(project)).not.toContain('Speed');
  });

  it('leaves a cleared specifier out', () => {
    const project = edited(PROJECT, updateVariable(SPEED, { onInstances: undefined, category: 'Motion' }));
    expect(project.assets.BP_Base).toHaveProperty('variables', [
      { name: 'Speed', type: 'float', default: 4, category: 'Motion' },
    ]);
  });

  it('has its class default in its declaration, and in `values` of a child', () => {
    const { assets } = edited(PROJECT, setClassDefault('BP_Child', 'Own', 3), setClassDefault('BP_Child', 'Speed', 9));
    expect(assets.BP_Child).toMatchObject({ variables: [{ default: 3 }], values: { Speed: 9 } });
    expect(edited(PROJECT, setClassDefault('BP_Child', 'Speed', undefined)).assets.BP_Child).not.toHaveProperty(
      'values',
    );
  });

  it('can be local to a function, under a name that no parameter has', () => {
    const project = edited(
      WITH_FUNCTION,
      setParameters('BP_Base', 'Work', 'inputs', [{ name: 'Amount', type: 'int' }]),
    );
    const local = (within: string, name: string) =>
      edited(project, addVariable({ asset: 'BP_Base', within, name }, 'int'));
    expect(graph(local('Work', 'Sum'), 'Work').locals).toEqual([{ name: 'Sum', type: 'int' }]);
    expect(() => local('Work', 'Amount')).toThrow('already in use');
    expect(() => local('EventGraph', 'Sum')).toThrow('Only a function');
  });
});

describe('a graph', () => {
  it('starts with the nodes that its kind needs, and compiles', () => {
    const project = edited(WITH_FUNCTION, addGraph('BP_Base', 'Twice', 'macro'), addLevelBlueprint('Main'));
    const types = (name: string) => Object.values(graph(project, name).nodes!).map(({ type }) => type);
    expect(types('Work')).toEqual(['Function.Entry']);
    expect(types('Twice')).toEqual(['Macro.Inputs', 'Macro.Outputs']);
    expect(compileProject(project, library).problems.filter(({ graph }) => graph !== 'ConstructionScript')).toEqual([]);
  });

  it('gains one wired Return node with its first output', () => {
    const outputs = (...names: string[]) =>
      setParameters(
        'BP_Base',
        'Work',
        'outputs',
        names.map((name) => ({ name, type: 'int' })),
      );
    const nodes = Object.entries(graph(edited(WITH_FUNCTION, outputs('A'), outputs('A', 'B')), 'Work').nodes!);
    expect(nodes.map(([, { type }]) => type)).toEqual(['Function.Entry', 'Function.Return']);
    expect(nodes[0]![1].next).toEqual({ Then: nodes[1]![0] });
    expect(() => edited(WITH_FUNCTION, outputs('A', 'a'))).toThrow('already in use');
  });

  it('can be renamed or deleted, unless it is the construction script', () => {
    const project = edited(
      WITH_FUNCTION,
      renameGraphAlone('BP_Base', 'EventGraph', 'Input'),
      deleteGraph('BP_Base', 'Work'),
    );
    expect(Object.keys(graphsOf(project.assets.BP_Base)).toSorted()).toEqual(['ConstructionScript', 'Input']);
    expect(() => edited(project, deleteGraph('BP_Base', 'ConstructionScript'))).toThrow('cannot be deleted');
    expect(() => edited(project, renameGraphAlone('BP_Base', 'Input', 'Speed'))).toThrow('already in use');
  });
});
