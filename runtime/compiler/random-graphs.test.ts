import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLE_GRAPHS, EXAMPLE_PROJECT } from '#authoring/example-project.ts';
import { library } from '#nodes/library.ts';
import { play } from '#nodes/testing.ts';
import { analyzeGraph, wireFault } from '../analysis/analyze-graph.ts';
import { nextRandom, seedRandom } from '../math/random.ts';
import { hasErrors } from '../project/problem.ts';
import { bundleSchema } from '../project/schema.ts';
import { buildSymbols } from '../symbols/symbols.ts';
import { compileProject } from './compile.ts';

const symbols = buildSymbols(EXAMPLE_PROJECT, library);
const LANGUAGE = /^(Flow|Variable|Function|Macro|Struct|Array|Set|Map|Object|Dispatcher|Enum|Value)\./;
const STARTS = { event: ['Event.BeginPlay'], function: ['Function.Entry'], macro: ['Macro.Inputs', 'Macro.Outputs'] };

const offersIn = EXAMPLE_GRAPHS.slice(0, 3).map(([asset, graph]) => {
  const scope = symbols.scope(asset, graph);
  const byType = [...library.nodes.values()]
    .filter(({ entries }) => !entries)
    .map(({ type, offers }) =>
      [...(offers?.(scope) ?? [{}])].filter(({ through }) => !through).map((offer) => ({ type, with: offer.with })),
    )
    .filter((offers) => offers.length > 0);
  return { scope, all: byType, language: byType.filter(([{ type }]) => LANGUAGE.test(type)) };
});

function randomOf(seed) {
  const state = seedRandom(seed);
  const chance = (odds) => nextRandom(state) < odds;
  return { chance, pick: (items) => items[Math.floor(nextRandom(state) * items.length)] };
}

/** Nodes as the search menu offers them, joined by wires that the editor would accept. */
function randomProject({ chance, pick }) {
  const project = structuredClone(EXAMPLE_PROJECT);
  project.loopLimit = 2000;
  for (const { scope, all, language } of offersIn) {
    const graph = project.assets[scope.owner.name].graphs[scope.graph];
    const nodes = (graph.nodes ??= {});
    const added = [
      ...STARTS[scope.kind].map((type) => ({ type })),
      ...Array.from({ length: 14 }, () => pick(pick(chance(0.6) ? language : all))),
    ];
    added.forEach((node, i) => (nodes[`n${i}`] = structuredClone(node)));
    const pinsOn = (side) =>
      [...analyzeGraph({ ...graph }, scope).nodes.values()].flatMap(({ id, shape }) =>
        shape[side].map((pin) => ({ id, pin })),
      );
    for (let round = 0; round < 3; round++) {
      const [inputs, outputs] = [pinsOn('inputs'), pinsOn('outputs')];
      for (const from of outputs.filter(({ pin }) => pin.type.kind === 'exec' && chance(0.5))) {
        const to = pick(inputs.filter(({ pin }) => pin.type.kind === 'exec'));
        if (to) (nodes[from.id].next ??= {})[from.pin.name] = `${to.id}.${to.pin.name}`;
      }
      for (const to of inputs.filter(({ pin }) => pin.type.kind !== 'exec' && chance(0.4))) {
        const from = pick(outputs.filter(({ id, pin }) => id < to.id && !wireFault(pin, to.pin)));
        if (from) (nodes[to.id].wires ??= {})[to.pin.name] = `${from.id}.${from.pin.name}`;
      }
    }
  }
  return project;
}

/** Deletes the nodes that have errors, with their wires, until none is left. */
function mend(start) {
  for (let project = start; ;) {
    const errors = compileProject(project, library).problems.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) return project;
    project = structuredClone(project);
    for (const { asset, graph, node } of errors) {
      const { nodes } = project.assets[asset].graphs[graph];
      if (/Entry|Inputs|Outputs/.test(nodes[node]?.type)) nodes[node] = { type: nodes[node].type };
      else delete nodes[node];
      for (const wires of Object.values(nodes).flatMap((other) => [other.wires ?? {}, other.next ?? {}])) {
        for (const [pin, end] of Object.entries(wires)) if (end.startsWith(`${node}.`)) delete wires[pin];
      }
    }
  }
}

/** Deletes, renames or overwrites random parts of the project's JSON. */
function damage(project, { chance, pick }) {
  const spots = [];
  const words = [
    '',
    'n0',
    'n3.',
    'exec',
    'wildcard',
    'wildcard[]',
    'int',
    'vector',
    'map<int,S_Example>',
    'class<',
    'constructor',
    'collapsed',
    'function',
    'Object',
  ];
  const visit = (holder) =>
    Object.entries(holder).forEach(([key, value]) => {
      spots.push([holder, key]);
      words.push(key, ...(typeof value === 'string' ? [value] : []));
      if (value && typeof value === 'object') visit(value);
    });
  visit(project.assets);
  for (let i = 0; i < 12; i++) {
    const [holder, key] = pick(spots);
    const old = holder[key];
    const moved = !Array.isArray(holder) && chance(0.3) ? pick(words) : undefined;
    const before = moved === undefined ? undefined : Object.getOwnPropertyDescriptor(holder, moved);
    if (moved !== undefined) holder[moved] = old;
    if (moved === key) continue;
    if (moved !== undefined || (!Array.isArray(holder) && chance(0.3))) delete holder[key];
    else holder[key] = chance(0.8) ? pick(words) : pick([null, -1, 0.5, true, [], {}, [['a']]]);
    // What the schema refuses never reaches the compiler.
    if (bundleSchema.safeParse(JSON.parse(JSON.stringify(project))).success) continue;
    holder[key] = old;
    if (before) holder[moved] = before.value;
    else if (moved !== undefined) delete holder[moved];
  }
  return JSON.parse(JSON.stringify(project));
}

const RUNS = Number(process.env.WIREWORK_FUZZ_RUNS ?? 100);
const forSeeds = (check, numRuns = RUNS) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.noShrink(fc.nat())), (seed) => check(randomOf(seed))),
    { seed: 1, numRuns },
  );

async function expectToPlay(project) {
  const { world, problems } = await play(project, { frames: 15 });
  expect(problems.filter(({ message }) => message.startsWith('This node failed'))).toEqual([]);
  expect(world.hash()).toMatch(/^[\da-f]+$/);
  world.dispose();
}

test('a random graph without errors plays, and no node throws', () =>
  forSeeds((random) => expectToPlay(mend(randomProject(random)))));

test('the order of keys, which saving changes, does not change how a project plays', () =>
  forSeeds(async (random) => {
    const project = mend(randomProject(random));
    const reversed = JSON.parse(JSON.stringify(project), (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    const [first, second] = [await play(project, { frames: 2 }), await play(reversed, { frames: 2 })];
    expect([second.prints, second.world.hash()]).toEqual([first.prints, first.world.hash()]);
  }, RUNS / 4));

test('a damaged project gives diagnostics or a program that plays, and never an exception', () =>
  forSeeds(async (random) => {
    const whole = randomProject(random);
    const project = damage(random.chance(0.5) ? mend(whole) : whole, random);
    const { problems } = compileProject(project, library);
    expect(problems.filter(({ message }) => /undefined|\[object/.test(message))).toEqual([]);
    if (!hasErrors(problems)) await expectToPlay(project);
  }));
