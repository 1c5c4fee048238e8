// A wire that is dropped on the edge of a function, a macro or a Custom Event gives it a new parameter.
import type { AnalyzedNode, GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import type { Side } from '#runtime/analysis/shape.ts';
import { CONSTRUCTION_SCRIPT, type Parameter, type Project } from '#runtime/project/schema.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { graphIn } from '../drafts.ts';
import { combineEdits, type Edit } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { setParameters } from '../members/graph-edits.ts';
import { scopeNames } from '../members/member-names.ts';
import { connect } from './connect.ts';
import { CUSTOM_EVENT } from './events.ts';
import { linksOfPin, otherSide, pinAt, type PinRef } from './links.ts';
import { setSetting } from './node-edits.ts';
import { isStorable, nameAfter } from './promote.ts';

/** The list of parameters that a node shows. Inputs show as output pins, and outputs as input pins. */
function listShownBy({ node, shape }: AnalyzedNode): Side | undefined {
  const role = shape.declaration?.role;
  if (role === 'entry' || role === 'macro-inputs' || node.type === CUSTOM_EVENT) return 'inputs';
  return role === 'macro-outputs' || node.type === 'Function.Return' ? 'outputs' : undefined;
}

/** An override, or an interface's function, has the parameters of its first declaration. */
function isInherited({ owner }: GraphScope, name: string): boolean {
  const symbol = owner.functions.get(name)?.symbol;
  return owner.parent?.functions.has(name) === true || (symbol !== undefined && symbol.asset !== owner.name);
}

/** Nothing where the node cannot take one for this wire. */
export function addParameterFor(project: Project, analysis: GraphAnalysis, from: PinRef, id: string): Edit | undefined {
  const { scope } = analysis;
  const [entry, pin] = [analysis.nodes.get(id), pinAt(analysis, from)];
  if (!entry || !pin || id === from.node || entry.shape.error || listShownBy(entry) !== from.side) return undefined;
  const { node, shape } = entry;
  const side = otherSide(from.side);
  const isEvent = node.type === CUSTOM_EVENT;
  const holder = node.type === 'Function.Return' ? scope.root : scope;
  const name = isEvent ? String(shape.settings.name) : holder.graph;
  if (name === CONSTRUCTION_SCRIPT || isInherited(scope, name)) return undefined;
  if (pin.type.kind === 'exec') {
    const hasFreeExec = shape[side].some(
      (other) => other.type.kind === 'exec' && linksOfPin(analysis, { node: id, side, pin: other.name }).length === 0,
    );
    if (hasFreeExec || !shape.declaration?.role?.startsWith('macro')) return undefined;
  } else if (!isStorable(pin)) return undefined;

  const graph = graphIn(project, scope.owner.name, holder.graph);
  const taken = [...shape.pins[side].keys(), ...(isEvent ? [] : scopeNames(graph))];
  const added: Parameter = { name: freshName(nameAfter(pin, 'NewParam'), taken), type: pin.type.id };
  const declare = isEvent
    ? setSetting(scope, id, 'inputs', [...(shape.settings.inputs as readonly Parameter[]), added])
    : setParameters(scope.owner.name, name, from.side, [...(graph[from.side] ?? []), added]);
  const wire = connect(scope, from, { node: id, side, pin: added.name });
  return combineEdits('Add Parameter', wire.place, [declare, wire]);
}
