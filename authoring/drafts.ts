// Finds the part of a project that an edit is about, and refuses the edit when that part is gone.
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import type { Asset, AssetKind, Graph, Project } from '#runtime/project/schema.ts';
import { refuse } from './edit.ts';

/** With no kinds given, an asset of any kind will do. */
export function assetIn<Kind extends AssetKind = AssetKind>(
  project: Project,
  name: string,
  ...kinds: readonly Kind[]
): Extract<Asset, { kind: Kind }> {
  const asset = lookup(project.assets, name) ?? refuse(`There is no asset called ${name}.`);
  if (kinds.length > 0 && !kinds.includes(asset.kind as Kind)) refuse(`${name} is not a ${kinds.join(' or a ')}.`);
  return asset as Extract<Asset, { kind: Kind }>;
}

export function graphIn(project: Project, asset: string, graph: string): Graph {
  return lookup(graphsOf(assetIn(project, asset)), graph) ?? refuse(`${asset} has no graph called ${graph}.`);
}

export function namedIn<T extends { readonly name: string }>(list: readonly T[] | undefined, name: string): T {
  return list?.find((item) => item.name === name) ?? refuse(`${name} no longer exists.`);
}
