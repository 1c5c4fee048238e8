import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  node,
  play,
  print,
  sequence,
  set,
  testProject,
} from '#nodes/testing.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { readFolder } from '#host/project/load.ts';
import { applyEdit, edited } from '../edit.ts';
import { linksOfNode } from '../graph/links.ts';
import { collapseNodes } from './collapse.ts';
import { expandNode, expansionOf } from './expand.ts';

const analysisOf = (project, asset = 'BP_Test', graph = 'EventGraph') =>
  analyzeGraph(project.assets[asset].graphs[graph], buildSymbols(project, library).scope(asset, graph));
const graphsIn = (project) =>
  Object.entries(project.assets)
    .flatMap(([asset, { graphs = {} }]) => Object.keys(graphs).map((graph) => analysisOf(project, asset, graph)))
    .filter(({ nodes }) => nodes.size > 1);

const folder = new URL('../../nodes/conformance/', import.meta.url);
const cases = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith('.json'))
  .sort()
  .map((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')))
  .filter(({ exit }) => !exit)
  .map(({ project }) => project);
const gallery = readFolder(fileURLToPath(new URL('../../samples/shooting-gallery', import.meta.url))).project;

/** What a player would see: the prints, and where every actor ends up. Some clicks bring the sample's aiming into it. */
async function outcomeOf(project) {
  const { world, prints } = await play(project);
  for (let frame = 0; frame < 150; frame++)
    world.step({ cursor: { X: 200 + 6 * frame, Y: 420 }, keys: [{ key: 'LeftMouseButton', down: frame % 4 === 0 }] });
  const actors = [...world.actors].map((actor) => [actor.name, actor.root.worldTransform]);
  world.dispose();
  return { prints, actors, stopped: world.log.filter(({ severity }) => severity === 'error') };
}

/** A patch of wired nodes, as a user would select one. */
function selectionIn(analysis, picks) {
  const ids = [...analysis.nodes.keys()];
  const chosen = new Set([ids[picks[0] % ids.length]]);
  for (const pick of picks.slice(1)) {
    const near = [...chosen]
      .flatMap((id) => linksOfNode(analysis, id).flatMap(({ from, to }) => [from.node, to.node]))
      .filter((id) => !chosen.has(id));
    chosen.add(near[pick % near.length] ?? ids[pick % ids.length]);
  }
  return [...chosen];
}

describe.each([
  ['the conformance cases', cases, 150],
  ['the shooting gallery', [gallery], 20],
])('in %s', (_, projects, runs) => {
  const numRuns = (runs * Number(process.env.WIREWORK_FUZZ_RUNS ?? 100)) / 100;
  const outcomes = new Map();
  const expectSameOutcome = async (project, changed) => {
    if (!outcomes.has(project)) outcomes.set(project, await outcomeOf(project));
    expect(await outcomeOf(changed)).toEqual(outcomes.get(project));
  };

  test.each(['function', 'macro', 'collapsed'])(
    'a random selection collapses to a %s and expands again unchanged, or is refused',
    async (kind) => {
      let done = 0;
      const picks = fc.array(fc.noBias(fc.nat(1000)), { minLength: 1, maxLength: 7 });
      await fc.assert(
        fc.asyncProperty(
          fc.noBias(fc.nat(projects.length - 1)),
          fc.noBias(fc.nat(1000)),
          picks,
          async (which, place, picked) => {
            const project = projects[which];
            const graphs = graphsIn(project);
            const analysis = graphs[place % graphs.length];
            const collapsed = applyEdit(
              project,
              collapseNodes(analysis.scope, { kind, ids: selectionIn(analysis, picked), name: 'Part', id: 'part' }),
            );
            if (collapsed.refusal) return;
            await expectSameOutcome(project, collapsed.project);
            const expanded = applyEdit(collapsed.project, expandNode(analysis.scope, 'part'));
            if (kind !== 'function') expect(expanded.refusal ?? 'itself').toMatch(/itself/);
            if (expanded.refusal) return;
            await expectSameOutcome(project, expanded.project);
            done++;
          },
        ),
        { seed: 4, numRuns },
      );
      expect(done).toBeGreaterThan(numRuns / 5);
    },
  );

  test('every call and macro expands unchanged, or is refused', async () => {
    let done = 0;
    for (const project of projects) {
      for (const { nodes, scope } of graphsIn(project)) {
        for (const { id } of [...nodes.values()].filter((one) => expansionOf(one, scope))) {
          const expanded = applyEdit(project, expandNode(scope, id));
          if (!expanded.refusal) await expectSameOutcome(project, expanded.project);
          if (!expanded.refusal) done++;
        }
      }
    }
    expect(done).toBeGreaterThan(3);
  });
});

describe('Collapse to Function', () => {
  const variables = [{ name: 'N', type: 'int', default: 1 }];
  const collapse = (project, types, graph) => {
    const { nodes, scope } = analysisOf(project, 'BP_Test', graph);
    const ids = [...nodes.values()].filter((one) => types.includes(one.node.type)).map(({ id }) => id);
    return applyEdit(project, collapseNodes(scope, { kind: 'function', ids, name: 'Part', id: 'part' }));
  };
  const actor = (...steps) => testProject(blueprint({ variables }, beginPlay(...steps)));

  test('makes an input of what the first node reads, and an output of what is read later', async () => {
    const step = node('Array.Add', { Array: get('Items'), Item: get('N') });
    const project = testProject(
      blueprint(
        { variables: [...variables, { name: 'Items', type: 'int[]' }] },
        beginPlay(step, print(step), print(get('Items'))),
      ),
    );
    const collapsed = collapse(project, ['Array.Add']).project;
    expect(collapsed.assets.BP_Test.graphs.Part).toMatchObject({
      inputs: [
        { name: 'Items', type: 'int[]', byRef: true },
        { name: 'N', type: 'int' },
      ],
      outputs: [{ name: 'Result', type: 'int' }],
    });
    expect((await play(collapsed)).prints).toEqual(['0', '(1)']);
  });

  test('takes along a Get that must be read after a Set', async () => {
    const collapsed = collapse(actor(set('N', 2), print(get('N'))), ['Variable.Set', 'Debug.PrintString']).project;
    expect(collapsed.assets.BP_Test.graphs.Part.inputs).toBeUndefined();
    expect((await play(collapsed)).prints).toEqual(['2']);
  });

  test('passes a local that is set by reference, and expands to the same nodes again', async () => {
    const Run = functionGraph({ locals: [{ name: 'L', type: 'int' }] }, () => [set('L', 5), print(get('L'))]);
    const project = testProject(blueprint({ graphs: { Run } }, beginPlay(call('Run'))));
    const collapsed = collapse(project, ['Variable.Set'], 'Run').project;
    const expanded = edited(collapsed, expandNode(analysisOf(collapsed, 'BP_Test', 'Run').scope, 'part'));
    expect([(await play(collapsed)).prints, (await play(expanded)).prints]).toEqual([['5'], ['5']]);
  });

  test('takes a tween whose events are unused', async () => {
    const project = actor(node('Tween.ActorLocation', { End: { Z: 100 } }));
    const after = collapse(project, ['Tween.ActorLocation']);
    expect(after.refusal).toBeUndefined();
    expect(await outcomeOf(after.project)).toEqual(await outcomeOf(project));
  });

  test.each([
    ['a Delay', node('Flow.Delay'), /latent/],
    ['a tween with an event', node('Tween.ActorLocation').on('OnComplete', print('a')), /latent/],
    ['a tween with a moving end', node('Tween.ActorLocation', { MovingEnd: true }), /latent/],
    ['a Do Once', node('Flow.DoOnce'), /Do Once relies on what an earlier run left/],
    ['a Branch that leads on one way', node('Flow.Branch').on('True', print('a')), /Only some paths/],
    [
      'a Branch that leads on both ways',
      node('Flow.Branch').on('True', print('a')).on('False', print('b')),
      /one way out/,
    ],
    ['a loop without its body', node('Flow.ForLoop').on('LoopBody', print('a')), /inside a loop/],
  ])('refuses %s, and says why', (_, subject, reason) => {
    expect(collapse(actor(sequence(subject)), [subject.type]).refusal).toMatch(reason);
  });
});
