// What a call does besides running nodes: it reads inputs once, keeps outputs and resets locals. Variables take that over.
import { inspectFunction } from '#runtime/compiler/inspect-function.ts';
import { symbolsNamedBy } from '#runtime/analysis/shape.ts';
import { isA, type ParameterInfo } from '#runtime/symbols/members.ts';
import { valueOrZero, writeLiteral } from '#runtime/types/literals.ts';
import { assetIn, graphIn } from '../drafts.ts';
import { refuse } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { allLinks, linksOfNode, linksOfPin, type Link } from '../graph/links.ts';
import { memberNames, scopeNames } from '../members/member-names.ts';
import { isChangedThrough, isLive, readersOf, readsOnce } from './data-sources.ts';
import type { Feed, Inlining } from './inlining.ts';
import type { End } from './node-set.ts';

type Assignment = readonly [variable: string, feed: Feed];

const ROW_HEIGHT = 112;
const COLUMN_WIDTH = 240;

export function prepareFunction(inlining: Inlining): void {
  const { body, subject, before } = inlining;
  const { owner, graph, symbols, inputs, outputs, locals } = body.scope;
  const override = [...symbols.classes.values()].find(
    (info) => isA(info, inlining.outer.scope.self.name) && (info.functions.get(graph)?.owner ?? owner) !== owner,
  );
  if (override && owner.kind !== 'function-library')
    refuse(`${override.name} overrides ${graph}, so the call must stay a call.`);
  if ([...inputs, ...outputs].some(({ spec }) => spec.expandAsExec))
    refuse(`${graph} has parameters that show as exec pins, so it cannot be expanded.`);
  if (subject.shape.developmentOnly) refuse(`${graph} is development only, and its nodes would not be.`);
  if (isAccessor(inlining) || [...body.nodes.values()].some(({ node }) => node.type === 'Function.CallParent'))
    refuse(`${graph} relies on being that function, so it cannot be expanded.`);
  const { returnsEarly, fallsOff, remembering } = inspectFunction(before, body.scope);
  if (returnsEarly) refuse(`${graph} returns from inside a loop or a Sequence, which only a function can.`);
  if (remembering) refuse(`${remembering.title} starts afresh with each call of ${graph}, and would not here.`);

  const ends = [...body.nodes.keys()].filter((id) => inlining.isEnd(id));
  if (subject.shape.pure) {
    const runsNothing = [...body.nodes.values()].every(
      ({ id, shape }) => shape.pure || inlining.isStart(id) || inlining.isEnd(id),
    );
    const namesLocals = [...body.nodes.values()].some(({ shape }) =>
      symbolsNamedBy(shape).some(({ within }) => within === graph),
    );
    if (!runsNothing || ends.length !== 1 || fallsOff || namesLocals)
      refuse(`A pure function expands only when pure nodes lead from its inputs to one Return Node.`);
    return;
  }

  const holders = new Holders(inlining);
  const setUp: Assignment[] = [];
  for (const input of inputs) {
    const argument = inlining.argument(input.name);
    if (!holders.isNamed(input) && (input.spec.byRef || canSubstitute(inlining, input, argument))) continue;
    if (input.spec.byRef) holders.bind(input, argument);
    else setUp.push([holders.declare(input), argument]);
    if (!input.spec.byRef) inlining.inputs.set(input.name, holders.read(input));
  }
  for (const local of locals.filter((one) => holders.isNamed(one)))
    setUp.push([holders.declare(local), initialOf(local)]);
  const held = outputs.filter(({ name }) => {
    const isRead = linksOfPin(inlining.outer, { node: subject.id, side: 'outputs', pin: name }).length > 0;
    const [link] = ends.length === 1 ? linksOfPin(body, { node: ends[0]!, side: 'inputs', pin: name }) : [];
    const isLiveOutput = link !== undefined && (isLive(body, link.from) || inlining.isStart(link.from.node));
    return isLiveOutput || (isRead && (fallsOff || ends.length !== 1 || link === undefined));
  });
  for (const output of held) {
    const variable = holders.declare(output);
    if (fallsOff) setUp.push([variable, initialOf(output)]);
    inlining.outputs.set(output.name, holders.read(output));
  }

  // Where a path may end without a Return, a Sequence sees to it that what follows the call still runs.
  const onward = inlining.onward('Then');
  const wraps = fallsOff && onward !== undefined;
  inlining.lead = (first) => holders.assign(setUp, wraps ? holders.sequence(first, onward) : first);
  inlining.trail = (end, next) =>
    holders.assign(
      held.map((output) => [holders.nameOf(output), inlining.feedOf({ node: end, side: 'inputs', pin: output.name })]),
      wraps ? undefined : next,
    );
}

function isAccessor({ body: { scope } }: Inlining): boolean {
  return [...scope.owner.variables.values()].some(
    ({ spec }) => spec.getter === scope.graph || spec.setter === scope.graph,
  );
}

function initialOf({ type, spec }: ParameterInfo): Feed {
  return { literal: writeLiteral(type, valueOrZero(type, spec.default)) };
}

/** Whether the nodes may read the argument itself in place of a copy that was made at the call. */
function canSubstitute(inlining: Inlining, { name }: ParameterInfo, argument: Feed): boolean {
  const { body, outer } = inlining;
  const fromStart = allLinks(body).filter(({ from }) => inlining.isStart(from.node));
  const uses = fromStart.filter(({ from, exec }) => !exec && from.pin === name);
  if (isChangedThrough(body, uses)) return false;
  if ('literal' in argument || !isLive(outer, { ...argument, side: 'outputs' })) return true;
  const first = fromStart.find(({ exec }) => exec)?.to.node;
  const isEntered = ({ exec, to }: Link): boolean => exec && to.node === first;
  const runsOnce =
    first !== undefined &&
    !inlining.isEnd(first) &&
    readsOnce(body, first) &&
    linksOfNode(body, first).filter(isEntered).length === 1;
  const readers = [...readersOf(body, uses, () => true)];
  return runsOnce && readers.length === 1 && readers[0] === first;
}

/** The variables that stand in for a function's parameters and locals. */
class Holders {
  private readonly names = new Map<ParameterInfo, string>();
  private readonly taken: string[];
  private placed = 0;

  constructor(private readonly inlining: Inlining) {
    const { before, outer } = inlining;
    const { symbols, owner, root } = outer.scope;
    this.taken = [...memberNames(before, symbols, owner.name), ...scopeNames(graphIn(before, owner.name, root.graph))];
  }

  isNamed({ symbol }: ParameterInfo): boolean {
    return this.usersOf(symbol).length > 0;
  }

  nameOf(parameter: ParameterInfo): string {
    return this.names.get(parameter)!;
  }

  /** A local of the host, or a private variable where the host is an event graph. */
  declare(parameter: ParameterInfo): string {
    const { draft, outer, body } = this.inlining;
    const { owner, root } = outer.scope;
    const field = { name: freshName(`${body.scope.graph}_${parameter.name}`, this.taken), type: parameter.type.id };
    this.taken.push(field.name);
    if (root.kind === 'event')
      (assetIn(draft, owner.name, 'blueprint', 'level').variables ??= []).push({
        ...field,
        private: true,
        onDefaults: 'hide',
      });
    else (graphIn(draft, owner.name, root.graph).locals ??= []).push(field);
    this.rename(parameter, field.name);
    return field.name;
  }

  /** For an input by reference: the nodes that name it name the caller's variable from now on. */
  bind(parameter: ParameterInfo, argument: Feed): void {
    const source =
      'node' in argument && argument.pin === 'Value' ? this.inlining.outer.nodes.get(argument.node)! : undefined;
    if (source?.node.type !== 'Variable.Get' || source.shape.settings.class)
      refuse(`Wire a variable of Self straight to ${parameter.name} first.`);
    this.rename(parameter, String(source.shape.settings.variable));
  }

  read(parameter: ParameterInfo): End {
    return { node: this.add('Variable.Get', { variable: this.nameOf(parameter) }), pin: 'Value' };
  }

  /** A chain of Set nodes that goes on at `next`. Gives where it starts. */
  assign(assignments: readonly Assignment[], next: End | undefined): End | undefined {
    return assignments.reduceRight((after: End | undefined, [variable, feed]) => {
      const node = this.add('Variable.Set', { variable });
      this.inlining.feed({ node, pin: 'Value' }, feed);
      this.inlining.continueAt({ node, pin: 'Then' }, after);
      return { node, pin: 'Exec' };
    }, next);
  }

  sequence(first: End | undefined, second: End): End {
    const node = this.add('Flow.Sequence');
    [first, second].forEach((to, i) => this.inlining.continueAt({ node, pin: `Then${i}` }, to));
    return { node, pin: 'Exec' };
  }

  private usersOf({ name, within }: ParameterInfo['symbol']): string[] {
    const users = [...this.inlining.body.nodes.values()].filter(({ shape }) =>
      symbolsNamedBy(shape).some((other) => other.name === name && other.within === within && other.kind !== 'output'),
    );
    const formula = users.find(({ shape }) => shape.quotes?.length);
    if (formula) refuse(`${formula.shape.title} names ${name}. Wire that in through a pin first.`);
    return users.map(({ id }) => id);
  }

  private rename(parameter: ParameterInfo, name: string): void {
    const { host, copies } = this.inlining;
    this.names.set(parameter, name);
    if (parameter.symbol.kind === 'output') return;
    for (const id of this.usersOf(parameter.symbol)) host.put(copies.get(id)!, 'with', 'variable', name);
  }

  /** They go in a row above the copies. */
  private add(type: string, settings?: Record<string, string>): string {
    const [x, y] = this.inlining.subject.node.at ?? [0, 0];
    return this.inlining.host.add({
      type,
      ...(settings && { with: settings }),
      at: [x + COLUMN_WIDTH * this.placed++, y - ROW_HEIGHT],
    });
  }
}
