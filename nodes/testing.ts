// A compact notation for the graphs of tests and benchmarks:
//
//   const loop = node('Flow.ForLoop', { FirstIndex: 1, LastIndex: 3 });
//   await printsOf(loop.on('LoopBody', print(loop.out('Index'))))   // ['1', '2', '3']
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import { formatProblem, hasErrors, type Problem } from '#runtime/project/problem.ts';
import type { Asset, BlueprintAsset, Graph, GraphNode, Json, Project } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import type { Value } from '#runtime/types/value.ts';
import { World, type WorldOptions } from '#runtime/world/world.ts';
import { library } from './library.ts';

/** One pin of a node. */
export class PinRef {
  constructor(
    readonly node: NodeRef,
    readonly pin: string,
  ) {}
}

/** A literal, a pin, or a node, which stands for its `ReturnValue` or a variable's `Value`. */
export type Input = Json | PinRef | NodeRef;
/** A node, or one of its exec inputs. */
export type Step = NodeRef | PinRef;

export class NodeRef {
  readonly next = new Map<string, Step>();
  split: GraphNode['split'];

  constructor(
    readonly type: string,
    readonly inputs: Record<string, Input>,
    readonly settings: GraphNode['with'],
  ) {}

  out(pin = this.type.startsWith('Variable.') ? 'Value' : 'ReturnValue'): PinRef {
    return new PinRef(this, pin);
  }

  in(pin: string): PinRef {
    return new PinRef(this, pin);
  }

  /** Wires an exec output to the first step, and each step's `Then` to the next. */
  on(pin: string, ...steps: Step[]): this {
    steps.forEach((step, i) => (i === 0 ? this : nodeOf(steps[i - 1]!)).next.set(i === 0 ? pin : 'Then', step));
    return this;
  }

  splitPins(split: GraphNode['split']): this {
    this.split = split;
    return this;
  }
}

const nodeOf = (step: Step): NodeRef => (step instanceof PinRef ? step.node : step);
const isWire = (input: Input): input is PinRef | NodeRef => input instanceof PinRef || input instanceof NodeRef;

export function node(type: string, inputs: Record<string, Input> = {}, settings?: GraphNode['with']): NodeRef {
  return new NodeRef(type, inputs, settings);
}

export const get = (variable: string): NodeRef => node('Variable.Get', {}, { variable });
export const set = (variable: string, Value: Input): NodeRef => node('Variable.Set', { Value }, { variable });
export const call = (name: string, inputs?: Record<string, Input>): NodeRef =>
  node('Function.Call', inputs, { function: name });
export const beginPlay = (...steps: Step[]): NodeRef => node('Event.BeginPlay').on('Then', ...steps);
export const print = (value: string | PinRef | NodeRef): NodeRef =>
  node('Debug.PrintString', { InString: isWire(value) ? node('String.From', { Value: value }) : value });

/** A Sequence with one output for each step. */
export function sequence(...steps: Step[]): NodeRef {
  const result = node('Flow.Sequence', {}, { count: steps.length });
  steps.forEach((step, i) => result.on(`Then${i}`, step));
  return result;
}

/** The nodes that are wired to the roots, with the ids `n0`, `n1` and so on, roots first. */
export function nodesOf(...roots: NodeRef[]): Record<string, GraphNode> {
  const ids = new Map(roots.map((root, i) => [root, `n${i}`]));
  const idOf = (ref: NodeRef): string => ids.get(ref) ?? ids.set(ref, `n${ids.size}`).get(ref)!;
  const endOf = (end: Step): string => (end instanceof PinRef ? `${idOf(end.node)}.${end.pin}` : idOf(end));
  const nodes: Record<string, GraphNode> = {};
  for (const [ref, id] of ids) {
    const stored: GraphNode = (nodes[id] = { type: ref.type });
    if (ref.settings) stored.with = ref.settings;
    if (ref.split) stored.split = ref.split;
    for (const [pin, input] of Object.entries(ref.inputs)) {
      if (isWire(input)) (stored.wires ??= {})[pin] = endOf(input instanceof NodeRef ? input.out() : input);
      else (stored.values ??= {})[pin] = input;
    }
    for (const [pin, step] of ref.next) (stored.next ??= {})[pin] = endOf(step);
  }
  return nodes;
}

export const eventGraph = (...events: NodeRef[]): Graph => ({ kind: 'event', nodes: nodesOf(...events) });

/** `body` is given the entry node, for its inputs, and gives the steps that follow it. */
export function functionGraph(spec: Partial<Graph>, body: (entry: NodeRef) => Step[]): Graph {
  const entry = node('Function.Entry');
  return { kind: 'function', ...spec, nodes: nodesOf(entry.on('Then', ...body(entry))) };
}

/** `body` wires the Inputs and Outputs nodes. */
export function macroGraph(spec: Partial<Graph>, body: (inputs: NodeRef, outputs: NodeRef) => unknown): Graph {
  const [inputs, outputs] = [node('Macro.Inputs'), node('Macro.Outputs')];
  body(inputs, outputs);
  return { kind: 'macro', ...spec, nodes: nodesOf(inputs, outputs) };
}

export function blueprint(spec: Partial<BlueprintAsset>, ...events: NodeRef[]): BlueprintAsset {
  return { kind: 'blueprint', parent: 'Actor', ...spec, graphs: { EventGraph: eventGraph(...events), ...spec.graphs } };
}

/** A project whose level holds one `BP_Test`, named `Test`. */
export function testProject(test: BlueprintAsset, assets: Record<string, Asset> = {}): Project {
  const Main: Asset = { kind: 'level', actors: [{ name: 'Test', class: 'BP_Test' }] };
  return { format: 1, name: 'Test', startLevel: 'Main', assets: { Main, BP_Test: test, ...assets } };
}

export function problemsOf(project: Project): readonly Problem[] {
  return compileProject(project, library).problems;
}

export interface Played {
  readonly world: World;
  readonly prints: string[];
  /** The warnings and errors of play. */
  readonly problems: Problem[];
}

export interface PlayOptions extends Pick<WorldOptions, 'level' | 'seed' | 'saveStore'> {
  readonly frames?: number;
  readonly shipping?: boolean;
}

function begin(project: Project, { shipping, ...options }: PlayOptions): Played {
  const compiled = compileProject(project, library, { shipping });
  if (hasErrors(compiled.problems)) throw new Error(compiled.problems.map(formatProblem).join('\n'));
  const [prints, problems]: [string[], Problem[]] = [[], []];
  const world = new World(compiled.program, {
    ...options,
    onLog: (entry) => (entry.severity === 'print' ? prints.push(entry.message) : problems.push(entry)),
  });
  world.begin();
  return { world, prints, problems };
}

/** Compiles, begins play and takes `frames` steps. A compile error is thrown. */
export async function play(project: Project, options: PlayOptions = {}): Promise<Played> {
  await loadPhysics();
  const played = begin(project, options);
  for (let frame = 0; frame < (options.frames ?? 0); frame++) played.world.step();
  return played;
}

/** What these steps print when BeginPlay runs them. */
export async function printsOf(...steps: Step[]): Promise<string[]> {
  return (await play(testProject(blueprint({}, beginPlay(...steps))))).prints;
}

/** Runs one node, pure or not, and gives its data outputs by pin, and any warnings. */
export function outputsOf(
  subject: NodeRef,
  spec: Partial<BlueprintAsset> = {},
): { outputs: Record<string, Value>; problems: Problem[] } {
  const withFunction = (Run: Graph): Project => testProject(blueprint({ ...spec, graphs: { ...spec.graphs, Run } }));
  const alone: Graph = { kind: 'function', nodes: nodesOf(subject) };
  const { shape } = analyzeGraph(alone, buildSymbols(withFunction(alone), library).scope('BP_Test', 'Run')!).nodes.get(
    'n0',
  )!;
  const pins = shape.outputs.filter(({ type }) => type.kind !== 'exec');
  const result = node('Function.Return', Object.fromEntries(pins.map(({ name }, i) => [`Out${i}`, subject.out(name)])));
  const outputs = pins.map(({ type }, i) => ({ name: `Out${i}`, type: type.id }));
  const { world, problems } = begin(
    withFunction(functionGraph({ outputs }, () => (shape.pure ? [result] : [subject, result]))),
    {},
  );
  const values = [...world.actors][0]!.call('Run')!;
  return { outputs: Object.fromEntries(pins.map(({ name }, i) => [name, values[i]!])), problems };
}

/** The `ReturnValue` of one node. */
export function evaluate(type: string, inputs?: Record<string, Input>, settings?: GraphNode['with']): Value {
  return outputsOf(node(type, inputs, settings)).outputs.ReturnValue!;
}
