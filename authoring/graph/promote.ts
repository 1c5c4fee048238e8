// Promote to Variable: declares a variable of a pin's type, and wires a Get or a Set to the pin.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { declaredShape, type PinShape } from '#runtime/analysis/shape.ts';
import { memberNameFault } from '#runtime/project/names.ts';
import type { Project } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { elementTypes, hasWildcard } from '#runtime/types/type.ts';
import { assetIn, graphIn } from '../drafts.ts';
import { combineEdits, type Edit } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { completeLiteral, sameLiteral } from '../literal-editing.ts';
import { memberNames, scopeNames } from '../members/member-names.ts';
import { addVariable, updateVariable } from '../members/variable-edits.ts';
import type { Point } from './geometry.ts';
import { graphEdit, plannedLater } from './graph-draft.ts';
import { linksOfPin, otherSide, pinAt, type PinRef } from './links.ts';
import { literalOf } from './pin-edits.ts';
import { placeNode } from './place-node.ts';
import { planSplice, spliceNode } from './rewire.ts';

export type VariableKind = 'variable' | 'local';

export const PROMOTION_LABELS: Readonly<Record<VariableKind, string>> = {
  variable: 'Promote to Variable',
  local: 'Promote to Local Variable',
};

/** These say nothing about the value. */
const VAGUE_NAME = /^(?:.|ReturnValue|Value|In|Out|Self|Target)$/;

/** Whether a variable or a parameter can have the pin's type. */
export function isStorable({ type, orphan }: PinShape): boolean {
  const kinds = [type, ...elementTypes(type)].map(({ kind }) => kind);
  return !orphan && !hasWildcard(type) && !kinds.some((kind) => ['exec', 'delegate', 'unknown'].includes(kind));
}

export function nameAfter({ name }: PinShape, fallback: string): string {
  const joined = name.replaceAll('.', '');
  return VAGUE_NAME.test(joined) || memberNameFault(joined) ? fallback : joined;
}

export function promotionsOf(project: Project, analysis: GraphAnalysis, ref: PinRef): VariableKind[] {
  const pin = pinAt(analysis, ref);
  if (!pin || !isStorable(pin)) return [];
  const { owner, root } = analysis.scope;
  const kinds: VariableKind[] = [];
  if (['blueprint', 'level'].includes(assetIn(project, owner.name).kind)) kinds.push('variable');
  if (root.kind === 'function' || root.kind === 'macro') kinds.push('local');
  return kinds;
}

/** A Set that stores a node's result runs right after that node, where it has only one way on. */
function runAfter(analysis: GraphAnalysis, source: string, set: string): Edit | undefined {
  const [then, ...others] = analysis.nodes.get(source)!.shape.outputs.filter(({ type }) => type.kind === 'exec');
  if (!then || others.length > 0) return undefined;
  const from: PinRef = { node: source, side: 'outputs', pin: then.name };
  const [link] = linksOfPin(analysis, from);
  const splice = link && planSplice(analysis, set, link);
  if (link) return splice && spliceNode(analysis.scope, splice);
  const to: PinRef = { node: set, side: 'inputs', pin: 'Exec' };
  return graphEdit(analysis.scope, 'Connect Pins', set, (graph) => graph.link({ from, to, exec: true }));
}

export interface Promotion {
  readonly kind: VariableKind;
  readonly from: PinRef;
  /** The new node's id, and the place of its wired pin. */
  readonly id: string;
  readonly at: Point;
}

export function promote(
  project: Project,
  analysis: GraphAnalysis,
  { kind, from, id, at }: Promotion,
): { readonly edit: Edit; readonly symbol: SymbolRef } {
  const { scope } = analysis;
  const asset = scope.owner.name;
  const pin = pinAt(analysis, from)!;
  const taken = [
    ...memberNames(project, scope.symbols, asset),
    ...scopeNames(graphIn(project, asset, scope.root.graph)),
  ];
  const name = freshName(nameAfter(pin, kind === 'local' ? 'NewLocalVar' : 'NewVar'), taken);
  const symbol: SymbolRef = { kind, asset, name, ...(kind === 'local' && { within: scope.root.graph }) };
  const reads = from.side === 'inputs';

  const edits = [addVariable(symbol, pin.type.id)];
  const literal = literalOf(analysis.nodes.get(from.node)!.node.values, pin);
  if (reads && !sameLiteral(pin.type, literal, completeLiteral(pin.type, undefined)))
    edits.push(updateVariable(symbol, { default: literal }));
  edits.push(
    plannedLater(scope, (declared, later) => {
      const form = { type: reads ? 'Variable.Get' : 'Variable.Set', with: { variable: name } };
      const pins = declaredShape(form, later.scope)[otherSide(from.side)];
      const value = pins.find(({ type, role }) => type.kind !== 'exec' && role !== 'target')!;
      return placeNode(declared, later, { id, form, at, wire: { from, pin: value.name } });
    }),
  );
  if (!reads) edits.push(plannedLater(scope, (_, later) => runAfter(later, from.node, id)));
  return { edit: combineEdits(PROMOTION_LABELS[kind], { asset, graph: scope.graph, node: id }, edits), symbol };
}
