import type { Asset, Graph } from './schema.ts';

/** Reads a record by a name that a user chose. Plain indexing would find `constructor` in every record. */
export function lookup<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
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
