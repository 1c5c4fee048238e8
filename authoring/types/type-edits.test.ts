import { describe, expect, it } from 'vitest';
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import type { Project } from '#runtime/project/schema.ts';
import { edited } from '../edit.ts';
import { updateEnum } from './enum-edits.ts';
import { setSignatures } from './interface-edits.ts';
import { setFields } from './struct-edits.ts';

const Count = { name: 'Count', type: 'float' };
const Title = { name: 'Title', type: 'string' };
const PROJECT: Project = {
  format: 1,
  name: 'Game',
  assets: {
    Main: { kind: 'level', actors: [{ name: 'Chest', class: 'BP_Chest', values: { Items: [{ Count: 2.5 }] } }] },
    S_Item: { kind: 'struct', fields: [Count, Title] },
    S_Bag: { kind: 'struct', fields: [{ name: 'Items', type: 'map<name,S_Item>', default: [['Key', { Count: 1 }]] }] },
    E_Mood: { kind: 'enum', entries: [{ name: 'Calm' }] },
    BPI_Use: { kind: 'interface' },
    BP_Chest: {
      kind: 'blueprint',
      parent: 'Actor',
      interfaces: ['BPI_Use'],
      variables: [{ name: 'Items', type: 'S_Item[]', default: [{ Count: 3, Title: 'Key' }], onInstances: 'edit' }],
      graphs: {
        EventGraph: {
          kind: 'event',
          nodes: { make: { type: 'Struct.Make', with: { struct: 'S_Item' }, values: { Count: 0.5 } } },
        },
      },
    },
  },
};
const problems = (project: Project) => compileProject(project, library).problems;

describe('a struct', () => {
  it('takes a removed field out of every literal', () => {
    const project = edited(PROJECT, setFields('S_Item', [Title]));
    expect(JSON.stringify(project)).not.toContain('Count');
    expect(project.assets.BP_Chest).toHaveProperty('variables.0.default', [{ Title: 'Key' }]);
    expect(problems(project)).toEqual([]);
  });

  it("keeps the literals that fit a field's new type, and drops the others", () => {
    const project = edited(PROJECT, setFields('S_Item', [{ ...Count, type: 'int' }, Title]));
    expect(project.assets.BP_Chest).toHaveProperty('variables.0.default.0.Count', 3);
    expect(project.assets.Main).toHaveProperty('actors.0.values.Items', [{}]);
    expect(problems(project)).toEqual([]);
  });

  it('leaves the wire of a removed field in place', () => {
    const wired = structuredClone(PROJECT);
    const { nodes } = wired.assets.BP_Chest.graphs.EventGraph;
    Object.assign(nodes, { tick: { type: 'Event.Tick' } }).make.wires = { Count: 'tick.DeltaSeconds' };
    const { BP_Chest } = edited(wired, setFields('S_Item', [Title])).assets;
    expect(BP_Chest).toHaveProperty('graphs.EventGraph.nodes.make.wires.Count');
  });

  it.each(['S_Item', 'S_Item[]', 'S_Bag', 'map<int,S_Bag>'])('cannot contain itself by way of %s', (type) => {
    expect(() => edited(PROJECT, setFields('S_Item', [{ name: 'Inner', type }]))).toThrow('would contain itself');
  });

  it.each(['Count', 'count', 'A.B'])('refuses another field called %s', (name) => {
    expect(() => edited(PROJECT, setFields('S_Item', [Count, { name, type: 'int' }]))).toThrow(/name/);
  });
});

describe('an enum', () => {
  const entries = Array.from({ length: 33 }, (_, index) => ({ name: `Entry${index}` }));

  it('has at most 32 entries as a bitmask', () => {
    const [large, bitmask] = [updateEnum('E_Mood', { entries }), updateEnum('E_Mood', { bitmask: true })];
    expect(() => edited(PROJECT, large, bitmask)).toThrow('at most 32');
    expect(() => edited(PROJECT, bitmask, large)).toThrow('at most 32');
  });

  it('leaves no empty list behind', () => {
    expect(edited(PROJECT, updateEnum('E_Mood', { entries: [] })).assets.E_Mood).toEqual({ kind: 'enum' });
  });
});

describe('an interface', () => {
  it("refuses a name that an implementer uses, and an output with an input's name", () => {
    expect(() => edited(PROJECT, setSignatures('BPI_Use', [{ name: 'Items' }]))).toThrow('already in use');
    const twice = { name: 'Use', inputs: [Count], outputs: [Count] };
    expect(() => edited(PROJECT, setSignatures('BPI_Use', [twice]))).toThrow('already in use');
  });
});
