// What happens when a wire is drawn between two pins.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { postOrder } from '#runtime/analysis/post-order.ts';
import { declaredShape, type PinShape } from '#runtime/analysis/shape.ts';
import { lookup, parseWireEnd } from '#runtime/project/lookup.ts';
import { isA } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { describeType } from '#runtime/types/fit.ts';
import { hasWildcard } from '#runtime/types/type.ts';
import { refuse, type Edit } from '../edit.ts';
import { freshNodeId } from '../fresh-names.ts';
import { findConversion, type Conversion } from './conversions.ts';
import { nodeGeometry, pinGeometry, shapeGeometry, snap, type Point } from './geometry.ts';
import { graphEdit, type GraphDraft } from './graph-draft.ts';
import { linksOfNode, linksOfPin, otherSide, pinAt, type Link, type PinRef } from './links.ts';
import { reform, withSetting, type NodeForm } from './node-edits.ts';
import { bestOperatorForm } from './operator-forms.ts';
import { renamePins } from './pin-edits.ts';
import { socketAt, socketFault, type Socket } from './pin-fit.ts';

export type ConnectionPlan =
  | { readonly kind: 'refused'; readonly reason: string }
  | { readonly kind: 'direct'; readonly link: Link }
  | { readonly kind: 'convert'; readonly link: Link; readonly conversion: Conversion; readonly note: string }
  /** One of the two nodes takes another form first. `inputs` gives the new names of its inputs. */
  | {
      readonly kind: 'reform';
      readonly link: Link;
      readonly node: string;
      readonly form: NodeForm;
      readonly inputs?: ReadonlyMap<string, string | null>;
    };

const refused = (reason: string): ConnectionPlan => ({ kind: 'refused', reason });

export function planConnection(analysis: GraphAnalysis, a: PinRef, b: PinRef): ConnectionPlan {
  if (a.node === b.node) return refused('Both pins are on the same node.');
  if (a.side === b.side) return refused(`Both pins are ${a.side}. Wire an output to an input.`);
  const [from, to] = a.side === 'outputs' ? [a, b] : [b, a];
  const [output, input] = [socketAt(analysis, from), socketAt(analysis, to)];
  if (!output || !input) return refused('The pin no longer exists.');
  if (output.pin.orphan || input.pin.orphan) return refused('The node no longer has this pin. Remove it.');
  if (output.pin.type.kind === 'exec' || input.pin.type.kind === 'exec')
    return planExec(analysis, { from, to, exec: true }, output, input);
  if (closesCycle(analysis, from.node, to.node)) return refused('The wire would make a node depend on its own result.');

  const link = { from, to, exec: false };
  const fault = socketFault(output, input);
  const adapted = retypeClass(analysis, link, output.pin, input.pin) ?? switchOperator(analysis, link, to, output.pin);
  if (adapted) return adapted;
  if (!fault) return { kind: 'direct', link };
  return (
    switchOperator(analysis, link, from, input.pin) ??
    convert(analysis.scope, link, output.pin, input.pin) ??
    refused(fault + castAdvice(output.pin, input.pin))
  );
}

function planExec(analysis: GraphAnalysis, link: Link, output: Socket, input: Socket): ConnectionPlan {
  if (output.pin.type.kind === input.pin.type.kind) return { kind: 'direct', link };
  const [{ node: id }, data] = output.pin.type.kind === 'exec' ? [link.to, input] : [link.from, output];
  if (data.shape.style !== 'reroute' || linksOfNode(analysis, id).length > 0)
    return refused(`An exec pin does not fit ${describeType(data.pin.type)}.`);
  return {
    kind: 'reform',
    link,
    node: id,
    form: withSetting(analysis.scope, analysis.nodes.get(id)!.node, 'type', 'exec'),
  };
}

/** An impure node remembers its outputs, so only a circle of pure nodes has no answer. */
function closesCycle({ nodes }: GraphAnalysis, source: string, reader: string): boolean {
  if (!nodes.get(reader)!.shape.pure) return false;
  const sourcesOf = (id: string): string[] => {
    const entry = nodes.get(id);
    return entry?.shape.pure ? Object.values(entry.node.wires ?? {}).map((wire) => parseWireEnd(wire).node) : [];
  };
  return postOrder([source], sourcesOf).order.includes(reader);
}

function retypeClass(
  { scope, nodes }: GraphAnalysis,
  link: Link,
  { type }: PinShape,
  { edits }: PinShape,
): ConnectionPlan | undefined {
  const { node, shape } = nodes.get(link.to.node)!;
  const setting = edits === undefined ? undefined : lookup(shape.declaration?.settings, edits)?.form;
  if (setting?.kind !== 'class' || type.kind !== 'class' || !isA(type.class, setting.base)) return undefined;
  const form = withSetting(scope, node, edits!, type.class.name);
  return declaredShape(form, scope).error ? undefined : { kind: 'reform', link, node: link.to.node, form };
}

function switchOperator(analysis: GraphAnalysis, link: Link, own: PinRef, far: PinShape): ConnectionPlan | undefined {
  const choice = far.type.kind === 'wildcard' ? undefined : bestOperatorForm(analysis, own, far);
  if (!choice) return undefined;
  const { node } = analysis.nodes.get(own.node)!;
  const same =
    choice.form.type === node.type &&
    choice.form.with?.enum === node.with?.enum &&
    [...choice.inputs].every(([old, name]) => old === name);
  if (same) return undefined;
  const to = own.side === 'inputs' ? { ...own, pin: choice.inputs.get(own.pin)! } : link.to;
  return { kind: 'reform', link: { ...link, to }, node: own.node, ...choice };
}

function convert(scope: GraphScope, link: Link, output: PinShape, input: PinShape): ConnectionPlan | undefined {
  const conversion = findConversion(scope, output, input);
  const note = `Convert ${describeType(output.type)} to ${describeType(input.type)}`;
  return conversion && { kind: 'convert', link, conversion, note };
}

function castAdvice({ type: from }: PinShape, { type: to }: PinShape): string {
  const castable = from.kind === 'object' && to.kind === 'object' && isA(to.class, from.class.name);
  return castable ? ` Use Cast To ${to.class.name}.` : '';
}

function pinPosition(analysis: GraphAnalysis, ref: PinRef): Point | undefined {
  const { at } = analysis.nodes.get(ref.node)!.node;
  const pin = pinGeometry(nodeGeometry(analysis, ref.node, true), ref);
  return at && pin && [at[0] + pin.x, at[1] + pin.y];
}

function insertConversion(graph: GraphDraft, link: Link, { form, shape, input, output }: Conversion): void {
  const id = freshNodeId(graph.nodes);
  const [start, end] = [pinPosition(graph.analysis, link.from), pinPosition(graph.analysis, link.to)];
  const { width, height } = shapeGeometry(shape, [`inputs:${input.name}`]);
  graph.nodes[id] = { type: form.type, ...(form.with && { with: form.with }) };
  if (start && end) graph.node(id).at = [snap((start[0] + end[0] - width) / 2), snap((start[1] + end[1] - height) / 2)];
  graph.link({ ...link, to: { node: id, side: 'inputs', pin: input.name } });
  graph.link({ ...link, from: { node: id, side: 'outputs', pin: output.name } });
}

export function connect(scope: GraphScope, a: PinRef, b: PinRef): Edit {
  return graphEdit(scope, 'Connect Pins', b.node, (graph) => {
    const plan = planConnection(graph.analysis, a, b);
    if (plan.kind === 'refused') return refuse(plan.reason);
    if (plan.kind === 'convert') return insertConversion(graph, plan.link, plan.conversion);
    if (plan.kind === 'reform') {
      const { node, inputs, form } = plan;
      if (inputs)
        renamePins(graph, node, (side, pin) => (side === 'inputs' && inputs.has(pin) ? inputs.get(pin)! : pin));
      reform(graph, node, form);
    }
    graph.link(plan.link);
  });
}

/** The pin that takes a wire which is dropped on a node and not on one of its pins. */
export function bestPinOn(analysis: GraphAnalysis, from: PinRef, id: string): PinRef | undefined {
  const side = otherSide(from.side);
  const dragged = pinAt(analysis, from);
  const ranked = analysis.nodes.get(id)!.shape[side].flatMap((pin) => {
    const ref = { node: id, side, pin: pin.name };
    const { kind } = planConnection(analysis, from, ref);
    const taken = side === 'inputs' && pin.type.kind !== 'exec' && linksOfPin(analysis, ref).length > 0;
    const inexact = pin.type.id !== dragged?.type.id && !hasWildcard(pin.type);
    const cost = Number(taken) * 4 + Number(kind === 'convert') * 2 + Number(inexact);
    return kind === 'refused' || pin.advanced ? [] : [{ ref, cost }];
  });
  return ranked.sort((x, y) => x.cost - y.cost)[0]?.ref;
}
