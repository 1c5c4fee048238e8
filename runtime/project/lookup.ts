import type { Asset, Graph } from './schema.ts';

/** Reads a record by a name that a user chose. Plain indexing would find `constructor` in every record. */
export function lookup<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Saving sorts keys, so whatever decides behaviour reads them in this order and not as they were added. */
export function sortedEntries<T>(record: Readonly<Record<string, T>> = {}): [string, T][] {
  return Object.keys(record)
    .sort()
    .map((key) => [key, record[key]!]);
}

const NO_GRAPHS: Readonly<Record<string, Graph>> = {};

export function graphsOf(asset: Asset | undefined): Readonly<Record<string, Graph>> {
  return (asset && 'graphs' in asset && asset.graphs) || NO_GRAPHS;
}

/** One end of a wire. An exec wire may leave out the pin, and then means the node's first exec input. */
export interface WireEnd {
  readonly node: string;
  readonly pin?: string;
}

export function parseWireEnd(text: string): WireEnd {
  const dot = text.indexOf('.');
  return dot < 0 ? { node: text } : { node: text.slice(0, dot), pin: text.slice(dot + 1) };
}

export function formatWireEnd({ node, pin }: WireEnd): string {
  return pin === undefined ? node : `${node}.${pin}`;
}
