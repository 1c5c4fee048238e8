// A function reads its inputs once, returns once and forgets its state, so not every selection can become one.
import type { AnalyzedNode } from '#runtime/analysis/analyze-graph.ts';
import { symbolsNamedBy } from '#runtime/analysis/shape.ts';
import { inspectFunction } from '#runtime/compiler/inspect-function.ts';
import type { Graph } from '#runtime/project/schema.ts';
import { refuse } from '../edit.ts';
import { linksOfNode, type Link } from '../graph/links.ts';
import {
  dataLinksFrom,
  dataLinksInto,
  isChangedThrough,
  isLive,
  isPureSource,
  readersOf,
  readsOnce,
} from './data-sources.ts';
import type { Boundary, Extraction, Group } from './extraction.ts';
import type { Result } from './restructure.ts';

const INSTEAD = 'Use Collapse to Macro, which keeps that.';
/** Their results depend on how often, and in what order, they run. */
const ORDER_MATTERS = /Random|^Function\.|^Macro\./;
const CHANGES_VARIABLES = /^(Variable\.Set|Function\.|Macro\.|Dispatcher\.Call)/;
const GAP_BELOW_CALL = 96;
const ROW_HEIGHT = 48;

export function collapseToFunction(
  extraction: Extraction,
  name: string,
): { graph: Graph; check(result: Result): void } {
  const { analysis, inside } = extraction;
  const pure = [...inside].every((node) => analysis.nodes.get(node)!.shape.pure);
  const latent = [...inside].map((node) => analysis.nodes.get(node)!).find(goesOnLater);
  if (latent) refuse(`${latent.shape.title} is latent, and a function cannot wait. ${INSTEAD}`);
  const { entries, exits } = extraction.crossings();
  if (entries.length > 1)
    refuse(`Execution enters these nodes in ${entries.length} places, and a function has one way in. ${INSTEAD}`);
  if (exits.length > 1)
    refuse(`Execution leaves these nodes for ${exits.length} places, and a function has one way out. ${INSTEAD}`);
  const first = pure ? undefined : (entries[0]?.[0]?.to ?? startOf(extraction));

  if (pure) requireSameAsPure(extraction);
  else {
    keepWhatOthersRead(extraction);
    takeInLiveSources(extraction, first!.node);
  }
  const { inputs, outputs } = extraction.crossings();
  const boundary = extraction.begin(
    { type: 'Function.Call', with: { function: name } },
    'Function.Entry',
    'Function.Return',
  );
  const { inner, start, end } = boundary;
  reserveNames(extraction, boundary);
  passLocals(extraction, boundary);
  for (const group of inputs) boundary.take(group, !pure && mayChange(extraction, group));
  for (const group of outputs) boundary.give(group);

  const [then, exec] = [
    { node: start, pin: 'Then' },
    { node: end, pin: 'Exec' },
  ];
  for (const { from } of entries[0] ?? []) extraction.host.link(from, boundary.outer('Exec'), true);
  for (const { from } of exits[0] ?? []) inner.link(from, exec, true);
  if (exits[0]) extraction.host.link(boundary.outer('Then'), exits[0][0]!.to, true);
  if (first && exits.length === 0 && outputs.length > 0) {
    // The chain may end anywhere, and the outputs must be returned all the same.
    const [x = 0, y = 0] = inner.nodes[start]!.at!;
    const sequence = inner.add({ type: 'Flow.Sequence', at: [x + 120, y - GAP_BELOW_CALL - ROW_HEIGHT] });
    inner.link(then, { node: sequence, pin: 'Exec' }, true);
    inner.link({ node: sequence, pin: 'Then0' }, first, true);
    inner.link({ node: sequence, pin: 'Then1' }, exec, true);
  } else inner.link(then, first ?? exec, true);
  if (first && exits.length === 0 && outputs.length === 0) delete inner.nodes[end];

  return {
    graph: { kind: 'function', ...(pure && { pure }), ...boundary.finish() },
    check({ project, symbols }) {
      const { returnsEarly, fallsOff, remembering } = inspectFunction(
        project,
        symbols.scope(analysis.scope.owner.name, name)!,
      );
      if (remembering)
        refuse(`${remembering.title} relies on what an earlier run left behind, which a function forgets. ${INSTEAD}`);
      if (returnsEarly)
        refuse(`Execution leaves from inside a loop or a Sequence, where a function would return. ${INSTEAD}`);
      if (fallsOff && exits.length > 0)
        refuse(`Only some paths through these nodes lead on, but what follows a function always runs. ${INSTEAD}`);
    },
  };
}

/** A tween that uses none of its latent pins only starts something, which a function can do. */
function goesOnLater({ node, shape: { latent = false, latentPins } }: AnalyzedNode): boolean {
  const switchedOn = Object.keys(node.values ?? {}).filter((pin) => node.values![pin] === true);
  const used = [...Object.keys({ ...node.wires, ...node.next }), ...switchedOn];
  return latent && (!latentPins || used.some((pin) => latentPins.includes(pin.split('.', 1)[0]!)));
}

/** For nodes that nothing leads into yet. */
function startOf({ analysis, inside }: Extraction): Link['to'] {
  const starts = [...inside].filter((node) => {
    const entered = linksOfNode(analysis, node).some(({ exec, to }) => exec && to.node === node);
    return !entered && analysis.nodes.get(node)!.shape.inputs[0]?.type.kind === 'exec';
  });
  if (starts.length !== 1)
    refuse('Wire these nodes into one chain first, so that the function has one place to start.');
  return { node: starts[0]!, side: 'inputs', pin: analysis.nodes.get(starts[0]!)!.shape.inputs[0]!.name };
}

/** A pure function works out all its outputs for a reader of any one, and gives copies. */
function requireSameAsPure(extraction: Extraction): void {
  const { analysis, inside } = extraction;
  const { inputs, outputs } = extraction.crossings();
  if (outputs.some((group) => isChangedThrough(analysis, group)))
    refuse(`A node changes a variable through these, and a function gives only a copy. ${INSTEAD}`);
  const involved = new Set([...inside, ...inputs.map(([link]) => link!.from.node)]);
  for (const node of involved)
    for (const { from } of dataLinksInto(analysis, node))
      if (isPureSource(analysis, from.node)) involved.add(from.node);
  const sensitive = [...involved].filter((node) => ORDER_MATTERS.test(analysis.nodes.get(node)!.node.type));
  const sinks = new Set(outputs.map(([link]) => link!.from.node));
  if (sensitive.length > 0 && sinks.size > 1)
    refuse(`${analysis.nodes.get(sensitive[0]!)!.shape.title} would run for every output. ${INSTEAD}`);
}

/** A pure node that is read from outside must still run when it is read, so it stays there too. */
function keepWhatOthersRead(extraction: Extraction): void {
  const { analysis, inside, kept } = extraction;
  const readers = new Set([...analysis.nodes.keys()].filter((node) => !inside.has(node)));
  for (const reader of readers) {
    for (const { from } of dataLinksInto(analysis, reader).filter((link) => inside.has(link.from.node))) {
      const { shape } = analysis.nodes.get(from.node)!;
      if (isPureSource(analysis, from.node)) [kept, readers].forEach((nodes) => nodes.add(from.node));
      else if (isLive(analysis, from))
        refuse(`An output of ${shape.title} is read later, and gives the value of that moment. ${INSTEAD}`);
    }
  }
  if (extraction.crossings().outputs.some((group) => isChangedThrough(analysis, group)))
    refuse(`A later node changes an output of these in place. ${INSTEAD}`);
}

/**
 * What only the first node reads can be read at the call. Otherwise the pure nodes that feed the selection are
 * copied into the function, so that each still runs when it is read.
 */
function takeInLiveSources(extraction: Extraction, first: string): void {
  const { analysis, inside, kept } = extraction;
  const isInside = (node: string): boolean => inside.has(node);
  const reentered = linksOfNode(analysis, first).some(
    ({ exec, from, to }) => exec && to.node === first && inside.has(from.node),
  );
  const readAtCall = (group: Group): boolean =>
    !reentered &&
    readsOnce(analysis, first) &&
    [...readersOf(analysis, group, isInside)].every((reader) => reader === first || !inside.has(reader));
  const liveInputs = (): Group[] => extraction.crossings().inputs.filter((group) => isLive(analysis, group[0]!.from));
  if (liveInputs().every(readAtCall)) return;

  const copied = new Set(
    liveInputs()
      .map(([link]) => link!.from.node)
      .filter((node) => isPureSource(analysis, node)),
  );
  for (const node of copied)
    for (const { from } of dataLinksInto(analysis, node))
      if (isPureSource(analysis, from.node) && !inside.has(from.node)) copied.add(from.node);
  for (const node of copied) inside.add(node);
  // Those that nothing else reads move, and the others are in both places.
  kept.clear();
  keepWhatOthersRead(extraction);
  const changes = [...inside].some((node) => changesVariables(analysis.nodes.get(node)!));
  const stale = changes && liveInputs().find((group) => !readAtCall(group) && !isStableElement(extraction, group));
  if (stale)
    refuse(
      `The output of ${analysis.nodes.get(stale[0]!.from.node)!.shape.title} may change while these nodes run. ${INSTEAD}`,
    );
}

function changesVariables({ node, shape }: AnalyzedNode): boolean {
  return CHANGES_VARIABLES.test(node.type) || shape.inputs.some(({ role }) => role === 'byRef' || role === 'mutable');
}

/** A loop's item is the same throughout a pass, unless the selection changes an array of that type. */
function isStableElement({ analysis, inside }: Extraction, [link]: Group): boolean {
  const array = analysis.nodes.get(link!.from.node)!.shape.pins.inputs.get('Array')?.type.id;
  const changesSuchArray = (node: AnalyzedNode): boolean =>
    changesVariables(node) && node.shape.inputs.some(({ type }) => type.id === array);
  return array !== undefined && ![...inside].some((node) => changesSuchArray(analysis.nodes.get(node)!));
}

function mayChange(extraction: Extraction, group: Group): boolean {
  const { analysis, inside } = extraction;
  const { from } = group[0]!;
  const isParameter = analysis.nodes.get(from.node)!.shape.declaration!.role === 'entry';
  const isNamed =
    isParameter &&
    [...inside].some((node) => extraction.localsUsedBy(node).some(({ name }) => from.pin.split('.', 1)[0] === name));
  return isNamed || isChangedThrough(analysis, group);
}

/** A parameter would hide a variable of the same name, and the call node has pins of its own. */
function reserveNames({ analysis, inside }: Extraction, { taken }: Boundary): void {
  for (const name of ['Exec', 'Then', 'Target']) taken.add(name);
  for (const node of inside) {
    const { node: stored, shape } = analysis.nodes.get(node)!;
    // A formula would take a name of its pins for the parameter.
    for (const { name } of [...symbolsNamedBy(shape), ...(stored.type === 'Math.Expression' ? shape.inputs : [])])
      taken.add(name);
  }
}

/** Each local that the nodes name becomes an input of that name, so they need no change. */
function passLocals(extraction: Extraction, boundary: Boundary): void {
  const { analysis, inside, host } = extraction;
  const { locals, inputs } = analysis.scope.root;
  const users = (name: string): string[] =>
    [...inside].filter((node) => extraction.localsUsedBy(node).some((symbol) => symbol.name === name));
  const [x = 0, y = 0] = host.nodes[extraction.id]!.at!;
  for (const { name, type } of [...locals, ...inputs].filter((local) => users(local.name).length > 0)) {
    const byRef = users(name).some(
      (node) =>
        analysis.nodes.get(node)!.node.type === 'Variable.Set' ||
        isChangedThrough(analysis, dataLinksFrom(analysis, node)),
    );
    const getter = host.add({
      type: 'Variable.Get',
      with: { variable: name },
      at: [x - 160, y + GAP_BELOW_CALL + ROW_HEIGHT * boundary.inputs.length],
    });
    boundary.inputs.push({ name, type: type.id, ...(byRef && { byRef }) });
    host.link({ node: getter, pin: 'Value' }, boundary.outer(name), false);
  }
}
