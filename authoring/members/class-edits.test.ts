import { describe, expect, it } from 'vitest';
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import type { Project } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { renameSymbol } from '../refactor/rename.ts';
import { addAccessor, fittingAccessors } from './accessors.ts';
import { addCollapsedGraph, deleteGraph, renameGraphAlone, setParameters, updateGraph } from './graph-edits.ts';
import { addInterface, removeInterface } from './interface-list-edits.ts';
import { addOverride, overridables } from './overrides.ts';
import { retypeVariable, updateVariable } from './variable-edits.ts';

const Amount = { name: 'Amount', type: 'float' };
const Result = { name: 'Result', type: 'float' };
const nodes = { entry: { type: 'Function.Entry' } };
const PROJECT: Project = {
  format: 1,
  name: 'Game',
  assets: {
    BPI_Use: {
      kind: 'interface',
      functions: [
        { name: 'Use', inputs: [Amount] },
        { name: 'Cost', outputs: [Result] },
      ],
    },
    BP_Base: {
      kind: 'blueprint',
      parent: 'Actor',
      variables: [{ name: 'Value', type: 'float', default: 4, min: 0, saveGame: true }],
      graphs: {
        EventGraph: { kind: 'event' },
        Open: { kind: 'function', callInEditor: true, developmentOnly: true, nodes },
        Scale: { kind: 'function', inputs: [Amount], outputs: [Result], nodes },
        Peek: { kind: 'function', inputs: [Amount], outputs: [Result], pure: true, nodes },
        Pick: { kind: 'function', outputs: [{ name: 'Won', type: 'bool', expandAsExec: true }], nodes },
        Final: { kind: 'function', sealed: true, nodes },
        Secret: { kind: 'function', access: 'private', nodes },
      },
    },
    BP_Child: { kind: 'blueprint', parent: 'BP_Base', values: { Value: 7 } },
  },
};
const VALUE = { asset: 'BP_Base', name: 'Value' };
const errors = (project: Project) =>
  compileProject(project, library).problems.filter(({ severity }) => severity === 'error');
const graphs = (project: Project, asset = 'BP_Child') => graphsOf(project.assets[asset]);
const nodesOf = (project: Project, graph: string, asset?: string) =>
  Object.values(graphs(project, asset)[graph]!.nodes!);

function child(project: Project) {
  const symbols = buildSymbols(project, library);
  return [project, symbols, symbols.classes.get('BP_Child')!] as const;
}
const overridden = (start: Project, ...names: string[]) =>
  names.reduce((project, name) => edited(project, addOverride(...child(project), name)), start);

describe('an override', () => {
  const offered = (project: Project) => overridables(...child(project)).map(({ name }) => name);

  it('is offered once, and never of a sealed or private function', () => {
    expect(offered(PROJECT)).toEqual(expect.arrayContaining(['Open', 'Scale', 'Event.Tick']));
    const left = offered(overridden(PROJECT, 'Open', 'Scale', 'Event.Tick'));
    for (const name of ['Open', 'Scale', 'Event.Tick', 'Final', 'Secret', 'Event.Construct'])
      expect(left).not.toContain(name);
    expect(() => overridden(PROJECT, 'Final')).toThrow('cannot override');
  });

  it('is an event where there are no outputs', () => {
    expect(nodesOf(overridden(PROJECT, 'Open'), 'EventGraph')).toMatchObject([
      { type: 'Event.Override', with: { function: 'Open' } },
      { type: 'Function.CallParent', with: { function: 'Open' } },
    ]);
  });

  it.each(['Scale', 'Peek'])("of %s lists no parameters, and returns what the parent's gives", (name) => {
    const project = overridden(PROJECT, name, 'Pick');
    const { nodes: made = {}, ...rest } = graphs(project)[name]!;
    const idOf = (type: string) => Object.keys(made).find((id) => made[id]!.type === `Function.${type}`)!;
    expect(rest).toEqual({ kind: 'function' });
    expect(made[idOf('CallParent')]!.wires).toEqual({ Amount: `${idOf('Entry')}.Amount` });
    expect(made[idOf('Return')]!.wires).toEqual({ Result: `${idOf('CallParent')}.Result` });
    expect(errors(project)).toEqual([]);
  });
});

describe('an interface', () => {
  const implemented = overridden(edited(PROJECT, addInterface('BP_Child', 'BPI_Use')), 'Use', 'Cost');

  it('is implemented once', () => {
    expect(errors(implemented)).toEqual([]);
    expect(() => edited(implemented, addInterface('BP_Child', 'BPI_Use'))).toThrow('already implements');
  });

  it("leaves its implementations behind as the class's own when it is removed", () => {
    const project = edited(implemented, removeInterface('BP_Child', 'BPI_Use'));
    expect(graphs(project).Cost!.outputs).toEqual([Result]);
    expect(nodesOf(project, 'EventGraph')).toMatchObject([
      { type: 'Event.Custom', with: { name: 'Use', inputs: [Amount] } },
    ]);
    expect(errors(project)).toEqual([]);
  });
});

describe('a collapsed graph', () => {
  const nested = edited(
    PROJECT,
    addCollapsedGraph('BP_Base', 'EventGraph', 'Outer'),
    addCollapsedGraph('BP_Base', 'Outer', 'Inner'),
  );

  it('comes with its node, and follows renames of its parent', () => {
    const project = edited(
      nested,
      renameGraphAlone('BP_Base', 'EventGraph', 'Main'),
      renameSymbol({ kind: 'macro', asset: 'BP_Base', name: 'Outer' }, 'Setup'),
    );
    expect(graphs(project, 'BP_Base')).toMatchObject({ Setup: { parent: 'Main' }, Inner: { parent: 'Setup' } });
    expect(nodesOf(project, 'Main', 'BP_Base')).toMatchObject([{ type: 'Macro.Instance', with: { macro: 'Setup' } }]);
    expect(errors(project)).toEqual([]);
  });

  it('goes with the graph that holds it, and takes its node and wires along', () => {
    expect(JSON.stringify(edited(nested, deleteGraph('BP_Base', 'EventGraph')))).not.toMatch(/Outer|Inner/);
    const wired = structuredClone(nested);
    const holder = graphs(wired, 'BP_Base').EventGraph!.nodes!;
    holder.tick = { type: 'Event.Tick', next: { Then: Object.keys(holder)[0]! } };
    const project = edited(wired, deleteGraph('BP_Base', 'Outer'));
    expect(nodesOf(project, 'EventGraph', 'BP_Base')).toEqual([{ type: 'Event.Tick' }]);
    expect(graphs(project, 'BP_Base')).not.toHaveProperty('Inner');
  });
});

describe('specifiers', () => {
  const variable = (project: Project) =>
    buildSymbols(project, library).classes.get('BP_Base')!.variables.get('Value')!.spec;

  it('can make a getter and a setter that fit', () => {
    const project = edited(
      PROJECT,
      addAccessor('BP_Base', 'Value', 'getter', 'Read'),
      addAccessor('BP_Base', 'Value', 'setter', 'Write'),
    );
    expect(variable(project)).toMatchObject({ getter: 'Read', setter: 'Write' });
    expect(errors(project)).toEqual([]);
    expect(fittingAccessors(child(project)[2], 'getter', 'float').map(({ name }) => name)).toEqual(['Read']);
    expect(fittingAccessors(child(project)[2], 'setter', 'int')).toEqual([]);
  });

  it('go when they stop meaning anything', () => {
    expect(variable(edited(PROJECT, retypeVariable(VALUE, 'string')))).not.toHaveProperty('min');
    const transient = edited(PROJECT, updateVariable(VALUE, { transient: true }));
    expect(variable(transient)).toEqual({ name: 'Value', type: 'float', min: 0, transient: true });
    expect(transient.assets.BP_Child).not.toHaveProperty('values');
    const pure = edited(
      PROJECT,
      updateGraph('BP_Base', 'Open', { pure: true }),
      updateGraph('BP_Base', 'Pick', { pure: true }),
    );
    expect(JSON.stringify(pure)).not.toMatch(/callInEditor|developmentOnly|expandAsExec/);
    expect(JSON.stringify(edited(PROJECT, setParameters('BP_Base', 'Open', 'inputs', [Amount])))).not.toContain(
      'callInEditor',
    );
  });

  it('refuse a maximum below the minimum', () => {
    expect(() => edited(PROJECT, updateVariable(VALUE, { max: -1 }))).toThrow('cannot be above');
  });
});
