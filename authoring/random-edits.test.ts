import fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readFolder } from '#host/project/load.ts';
import { library } from '#nodes/library.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { nextRandom, seedRandom } from '#runtime/math/random.ts';
import { parseBundle } from '#runtime/project/read.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { applyEdit } from './edit.ts';
import { catalogRows } from './graph/catalog.ts';
import { copyNodes, pasteNodes } from './graph/clipboard.ts';
import { connect } from './graph/connect.ts';
import { allLinks } from './graph/links.ts';
import { deleteNodes, moveNodes } from './graph/node-edits.ts';
import { addPin, breakLinks, setLiteral, splitPin } from './graph/pin-edits.ts';
import { placeNode } from './graph/place-node.ts';
import { EMPTY_HISTORY, record, stepBack, stepForward } from './history.ts';
import { deleteActors, placeActor, transformActors } from './level/actor-edits.ts';
import { deleteVariable, retypeVariable } from './members/variable-edits.ts';
import { collapseNodes } from './refactor/collapse.ts';
import { expandNode } from './refactor/expand.ts';
import { renameSymbol } from './refactor/rename.ts';

const gallery = readFolder(fileURLToPath(new URL('../samples/shooting-gallery', import.meta.url))).project;

/** An edit of a graph, a member or the level, as a user could make it now. */
function randomEdit(project, symbols, pick, fresh) {
  const graphs = Object.entries(project.assets).flatMap(([asset, { graphs = {} }]) =>
    Object.keys(graphs).map((graph) => [asset, graph]),
  );
  const analysisAt = ([asset, graph]) => analyzeGraph(project.assets[asset].graphs[graph], symbols.scope(asset, graph));
  const analysis = analysisAt(pick(graphs.filter((place) => analysisAt(place).nodes.size > 0)));
  const { scope } = analysis;
  const node = () => pick([...analysis.nodes.keys()]);
  const pin = (side, id = node()) => ({ node: id, side, pin: pick(analysis.nodes.get(id).shape[side])?.name ?? '' });
  const variable = pick([...scope.owner.variables.values()].filter(({ origin }) => origin === 'variable'))?.symbol;
  const actor = pick(project.assets.Main.actors ?? [])?.name ?? 'Gone';
  const [input, link] = [pin('inputs'), pick(allLinks(analysis))];
  return pick([
    () => placeNode(project, analysis, { id: fresh, form: pick(catalogRows(analysis)).form, at: [0, 0] }),
    () => connect(scope, pin('outputs'), input),
    () => link && breakLinks(scope, [link]),
    () => deleteNodes(scope, [node()]),
    () => moveNodes(scope, new Map([[node(), [8, 16]]])),
    () => setLiteral(scope, input.node, input.pin, pick([1, true, 'text', { X: 1 }])),
    () => splitPin(scope, input),
    () => addPin(scope, node()),
    () =>
      pasteNodes(project, analysisAt(pick(graphs)), copyNodes(project, analysis, [node(), node()]) ?? '', [0, 0]).edit,
    () =>
      link &&
      collapseNodes(scope, {
        kind: pick(['function', 'macro', 'collapsed']),
        ids: [link.from.node, link.to.node],
        name: fresh,
        id: fresh,
      }),
    () => expandNode(scope, node()),
    () =>
      variable && pick([renameSymbol(variable, fresh), retypeVariable(variable, 'string'), deleteVariable(variable)]),
    () => placeActor('Main', { name: fresh, class: 'BP_Target' }),
    () =>
      pick([
        deleteActors('Main', [actor]),
        transformActors('Main', new Map([[actor, { Location: { X: 1, Y: 2, Z: 3 } }]])),
      ]),
  ])();
}

test('after random edits of graphs, members and the level, undoing all gives the first bytes and redoing all the last', () => {
  const property = fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
    const random = seedRandom(seed);
    const pick = (items) => items[Math.floor(nextRandom(random) * items.length)];
    const first = writeBundle(gallery);
    let [project, history, symbols] = [gallery, EMPTY_HISTORY];
    for (let i = 0; i < 50; i++) {
      symbols = buildSymbols(project, library, symbols);
      const edit = randomEdit(project, symbols, pick, `made${i}`);
      const result = edit && applyEdit(project, edit);
      if (!result?.patches?.length) continue;
      history = record(history, { ...edit, before: project, after: result.project, patches: result.patches });
      project = result.project;
    }
    const last = writeBundle(project);
    expect(history.done.length).toBeGreaterThan(10);
    const reopened = parseBundle(last, 'bundle.json');
    expect([reopened.problems, compileProject(reopened.value, library).problems.length]).toEqual([
      [],
      compileProject(project, library).problems.length,
    ]);

    const undone = history.done.reduce((travel) => stepBack(travel.history), { history });
    expect(writeBundle(undone.project)).toBe(first);
    expect(writeBundle(history.done.reduce((travel) => stepForward(travel.history), undone).project)).toBe(last);
  });
  fc.assert(property, { seed: 6, numRuns: Number(process.env.WIREWORK_FUZZ_RUNS ?? 100) / 10 });
});
