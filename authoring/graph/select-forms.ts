// A Select node takes the form that suits the wire into its Index.
import { declaredShape, type NodeShape } from '#runtime/analysis/shape.ts';
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { Type } from '#runtime/types/type.ts';
import { linksOfPin, type PinRef } from './links.ts';
import type { OperatorChoice } from './operator-forms.ts';

const INDEX = 'Index';
const SELECTS = new Set(['Flow.Select', 'Flow.SelectByInt', 'Flow.SelectByEnum']);

export function isSelect(type: string): boolean {
  return SELECTS.has(type);
}

const optionsOf = ({ inputs }: NodeShape): string[] => inputs.map(({ name }) => name).filter((name) => name !== INDEX);

function formFor(index: Type, count: number): readonly [type: string, settings: Record<string, Json>] | undefined {
  if (index.kind === 'bool') return ['Flow.Select', {}];
  if (index.kind === 'enum') return ['Flow.SelectByEnum', { enum: index.id }];
  if (index.kind === 'int' || index.kind === 'byte') return ['Flow.SelectByInt', count > 2 ? { count } : {}];
  return undefined;
}

/** Options keep their order. Nothing if the new form has no room for one that is wired. */
export function selectForm(analysis: GraphAnalysis, own: PinRef, index: Type): OperatorChoice | undefined {
  if (own.side !== 'inputs' || own.pin !== INDEX) return undefined;
  const { node } = analysis.nodes.get(own.node)!;
  const present = declaredShape(node, analysis.scope);
  const old = optionsOf(present);
  const [type, settings] = formFor(index, old.length) ?? [];
  if (type === undefined || present.pins.inputs.get(INDEX)?.type.id === index.id) return undefined;
  const all = { ...settings, ...(node.with?.type !== undefined && { type: node.with.type }) };
  const form = { type, with: Object.keys(all).length > 0 ? all : undefined };
  const shape = declaredShape(form, analysis.scope);
  const options = optionsOf(shape);
  const losesWire = old.slice(options.length).some((pin) => linksOfPin(analysis, { ...own, pin }).length > 0);
  if (shape.error || losesWire) return undefined;
  return { form, inputs: new Map([[INDEX, INDEX], ...old.map((name, at) => [name, options[at] ?? null] as const)]) };
}
