import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from './changes.ts';
import { changesTo, partsOf, samePart } from './parts.ts';
import { parseAsset, parseBundle } from './read.ts';
import type { Asset, Project } from './schema.ts';
import { writeAsset, writeBundle, writeSettings } from './write.ts';

const CANONICAL = `{
  "kind": "blueprint",
  "parent": "Actor",
  "interfaces": ["I_B","I_A"],
  "variables": [
    {"name":"Open","type":"bool","default":false,"readOnly":true,"future":[]},
    {"name":"Size","type":"vector","default":{"X":1,"Y":2},"min":0}
  ],
  "graphs": {
    "EventGraph": {
      "kind": "event",
      "nodes": {
        "10": {"type":"Future.Node","values":{"A":"","B":false},"colour":"red"},
        "9": {"type":"Flow.Branch","at":[320,0],"next":{"False":"10","True":"10"}},
        "Z": {"type":"Event.Tick"},
        "a": {"type":"Event.BeginPlay"}
      }
    }
  },
  "notes": {"by":"me","on":null}
}
`;

function reversed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(reversed);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, inner]) => [key, reversed(inner)])
      .reverse(),
  );
}

test('canonical text survives a load and a save, unknown nodes and fields included', () => {
  expect(writeAsset(parseAsset(CANONICAL, 'a.json').value!)).toBe(CANONICAL);
});

test('the order in which keys were added makes no difference', () => {
  expect(writeAsset(reversed(JSON.parse(CANONICAL)) as Asset)).toBe(CANONICAL);
});

test('empty and default-valued keys are left out', () => {
  const level: Asset = {
    kind: 'level',
    actors: [],
    variables: [{ name: 'A', type: 'int', tooltip: '', private: false, onDefaults: 'edit', onInstances: 'hide' }],
    graphs: {
      F: { kind: 'function', access: 'public', nodes: { a: { type: 'T', wires: {}, split: { inputs: [] } } } },
    },
  };
  expect(JSON.parse(writeAsset(level))).toEqual({
    kind: 'level',
    variables: [{ name: 'A', type: 'int' }],
    graphs: { F: { kind: 'function', nodes: { a: { type: 'T' } } } },
  });
  expect(writeSettings({ name: 'G', loopLimit: 1_000_000, format: 1 })).toBe('{\n  "format": 1,\n  "name": "G"\n}\n');
});

test('any literal under any name comes back as it was', () => {
  const literal = fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }).map((json) => JSON.parse(JSON.stringify(json)));
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1 }), literal, (name, value) => {
      fc.pre(!JSON.stringify(value).includes('__proto__'));
      const asset: Asset = { kind: 'struct', fields: [{ name, type: 'T', default: value }] };
      expect(parseAsset(Buffer.from(writeAsset(asset)), 'a.json')).toEqual({ value: asset, problems: [] });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a bundle keeps folders, unknown settings and the text of assets that cannot be read', () => {
  const text = `{
  "format": 1,
  "name": "Game",
  "folders": {
    "Broken": "Old",
    "Main": "Maps/First"
  },
  "gravity": 9,
  "assets": {
    "Broken": { "kind" : "movie", "a": 1, "a": 2 },
    "Main": {
      "kind": "level",
      "actors": [
        {"name":"Door","class":"BP_Door"}
      ]
    }
  }
}
`;
  const { value, unreadable } = parseBundle(text, 'b.json');
  expect(writeBundle(value!, unreadable)).toBe(text);
});

const changesBetween = (before: Project, after: Project) =>
  changesTo(
    after,
    partsOf(before, after).filter((part) => !samePart(before, after, part)),
  );

test('the changes between two projects hold only what differs, and turn one into the other', () => {
  const level = (): Asset => ({ kind: 'level' });
  const assets = { Same: level(), Moved: level(), Edited: level() };
  const before: Project = { format: 1, name: 'G', assets: { ...assets, Gone: level() } };
  const after: Project = { ...before, folders: { Moved: 'Maps' }, assets: { ...assets, Edited: { kind: 'struct' } } };
  const changes = changesBetween(before, after);
  expect(changes.settings).toBeUndefined();
  expect(changes.changed.map(({ name }) => name)).toEqual(['Moved', 'Edited']);
  expect(changes.deleted).toEqual(['Gone']);
  expect(applyChanges(before, changes)).toEqual(after);
  expect(changesBetween(before, { ...before, name: 'H' }).settings).toEqual({ format: 1, name: 'H' });
});
