// Answers what Find Results asks: the uses of something, or the places that hold some text.
import { analyzeGraph, type AnalyzedNode } from '#runtime/analysis/analyze-graph.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Place } from '#runtime/project/problem.ts';
import type { Asset, Json, Project } from '#runtime/project/schema.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { placeOfSymbol } from '../members/member-names.ts';
import { findReferences } from '../refactor/find-mentions.ts';
import type { Subject } from '../refactor/mentions.ts';
import { declarationsOfAsset } from './declarations.ts';

export type Query =
  /** In one asset, or else in all. */
  | { readonly kind: 'text'; readonly text: string; readonly asset?: string }
  | { readonly kind: 'references'; readonly subject: Subject }
  /** The uses of a built-in node. */
  | { readonly kind: 'nodes'; readonly type: string; readonly title: string };

export interface Found {
  readonly place: Place;
  readonly label: string;
  /** What matched, where the label does not show it. */
  readonly detail?: string;
}

/** Without case and spaces, so that `print string` finds both `Print String` and `PrintString`. */
const squeezed = (text: string): string => text.toLowerCase().replace(/[\s_]/g, '');

function textOf(value: Json | undefined): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  return Object.values(value).map(textOf).join(', ');
}

function valueTexts(values: Readonly<Record<string, Json>> = {}): (readonly [label: string, text: string])[] {
  return Object.entries(values).map(([key, value]) => [labelOf(key), textOf(value)]);
}

function nodesOf(name: string, asset: Asset, symbols: Symbols): (readonly [Found, AnalyzedNode])[] {
  return Object.entries(graphsOf(asset)).flatMap(([graphName, graph]) => {
    const scope = symbols.scope(name, graphName);
    return [...(scope ? analyzeGraph(graph, scope).nodes.values() : [])].map((entry) => {
      const place = { asset: name, graph: graphName, node: entry.id };
      return [{ place, label: entry.shape.title }, entry] as const;
    });
  });
}

function searchAsset(name: string, asset: Asset, symbols: Symbols, wanted: string): Found[] {
  const holds = (text: string): boolean => squeezed(text).includes(wanted);
  const among = (found: Found, texts: ReturnType<typeof valueTexts>): Found[] => {
    const match = texts.find(([, text]) => holds(text));
    return match ? [{ ...found, detail: match.join(': ') }] : [];
  };
  const names = declarationsOfAsset(name, asset)
    .filter((declared) => declared.place.node === undefined && holds(declared.name))
    .map(({ name: label, noun, place }) => ({ place, label, detail: noun }));
  const ofMember = (member: string, values: Parameters<typeof valueTexts>[0]): Found[] =>
    holds(member) ? [] : among({ place: { asset: name, member }, label: member }, valueTexts(values));
  const fields = ('variables' in asset && asset.variables) || ('fields' in asset && asset.fields) || [];
  const parts = ('components' in asset && asset.components) || ('actors' in asset && asset.actors) || [];
  const rows = (('rows' in asset && asset.rows) || []).flatMap(({ name: member, values: cells = {} }): Found[] => {
    const row = { place: { asset: name, member }, label: member };
    if (holds(member)) return [{ ...row, detail: 'Row' }];
    const pin = Object.keys(cells).find((field) => holds(textOf(cells[field])));
    return pin === undefined ? [] : among({ ...row, place: { ...row.place, pin } }, valueTexts(cells));
  });
  const values = [
    ...fields.flatMap((field) => ofMember(field.name, { Default: field.default ?? null })),
    ...parts.flatMap((part) => ofMember(part.name, part.values)),
    ...Object.entries(('values' in asset && asset.values) || {}).flatMap(([key, Default]) =>
      ofMember(key, { Default }),
    ),
  ];
  const nodes = nodesOf(name, asset, symbols).flatMap(([found, { node }]) =>
    holds(found.label)
      ? [found]
      : among(found, [['Comment', node.comment ?? ''], ...valueTexts(node.values), ...valueTexts(node.with)]),
  );
  return [...names, ...values, ...rows, ...nodes];
}

/** A class that only gives a variable another default uses it in that row of Class Defaults. */
export function usesOf(project: Project, symbols: Symbols, subject: Subject): Place[] {
  return findReferences(project, symbols, subject).map((place) =>
    subject.kind === 'variable' && (place.graph ?? place.member) === undefined
      ? { ...place, member: subject.name }
      : place,
  );
}

export function describeUse(place: Place): Found {
  const { asset, member, title, pin } = place;
  return { place, label: title ?? member ?? place.graph ?? asset ?? 'Start Level', detail: pin && labelOf(pin) };
}

export function find(project: Project, symbols: Symbols, query: Query): Found[] {
  if (query.kind === 'references') return usesOf(project, symbols, query.subject).map(describeUse);
  const assets = Object.entries(project.assets);
  if (query.kind === 'nodes') {
    const nodes = assets.flatMap(([name, asset]) => nodesOf(name, asset, symbols));
    return nodes.filter(([, { node }]) => node.type === query.type).map(([found]) => found);
  }
  const wanted = squeezed(query.text);
  return assets
    .filter(([name]) => wanted !== '' && (query.asset ?? name) === name)
    .flatMap(([name, asset]) => searchAsset(name, asset, symbols, wanted));
}

/** The same question, after what lay at `from` was renamed to `to`. */
export function afterRename(query: Query, from: Place, to: Place): Query {
  const isAsset = from.graph === undefined && from.member === undefined;
  const assetName = (name: string): string => (isAsset && name === from.asset ? to.asset! : name);
  if (query.kind === 'text') return { ...query, asset: query.asset && assetName(query.asset) };
  if (query.kind === 'nodes') return query;
  const { subject } = query;
  const withSubject = (changed: Subject): Query => ({ ...query, subject: changed });
  if (subject.kind === 'asset') return withSubject({ ...subject, name: assetName(subject.name) });
  if (isAsset || subject.asset !== from.asset) return withSubject({ ...subject, asset: assetName(subject.asset) });
  const [old, name] = [from.member ?? from.graph, (to.member ?? to.graph)!];
  const place = placeOfSymbol(subject);
  if (place.graph === from.graph && place.member === from.member) return withSubject({ ...subject, name });
  const isOwner = subject.within === old && (from.graph === undefined || from.member === undefined);
  return isOwner ? withSubject({ ...subject, within: name }) : query;
}
