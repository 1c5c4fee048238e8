import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { memberNameFault } from '#runtime/project/names.ts';
import type { Place } from '#runtime/project/problem.ts';
import type { Graph, Project } from '#runtime/project/schema.ts';
import { isA, type SymbolRef } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { refuse } from '../edit.ts';

/** The names that a new member of this class must avoid: its own, its ancestors' and its descendants'. */
export function memberNames(project: Project, symbols: Symbols, asset: string): string[] {
  const family = [...symbols.classes.values()].filter((info) => isA(info, asset));
  const members = family.flatMap((info) => [info.variables, info.functions, info.macros, info.dispatchers]);
  return [...members.flatMap((map) => [...map.keys()]), ...Object.keys(graphsOf(lookup(project.assets, asset)))];
}

/** The names that a new parameter or local of this graph must avoid. */
export function scopeNames({ inputs = [], outputs = [], locals = [] }: Graph): string[] {
  return [...inputs, ...outputs, ...locals].map(({ name }) => name);
}

export function requireFreeName(name: string, taken: readonly string[]): void {
  const fault = memberNameFault(name);
  if (fault) refuse(fault);
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) refuse(`The name ${name} is already in use.`);
}

/** Checks the items that `list` has and `old` had not, against each other and the rest. */
export function requireFreeNames(
  list: readonly { readonly name: string }[],
  old: readonly { readonly name: string }[] = [],
): void {
  const names = list.map(({ name }) => name);
  const known = new Set(old.map(({ name }) => name));
  names.forEach((name, index) => known.delete(name) || requireFreeName(name, names.toSpliced(index, 1)));
}

/** Where the editor shows a declaration. */
export function placeOfSymbol({ kind, asset, within, name }: SymbolRef): Place {
  if (kind === 'function' || kind === 'macro') return { asset, graph: name };
  return within === undefined ? { asset, member: name } : { asset, graph: within, member: name };
}
