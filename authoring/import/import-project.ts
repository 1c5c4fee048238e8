// Wirework's own JSON: one asset, or a bundle whose assets join the project.
import { z } from 'zod';
import { library } from '#nodes/library.ts';
import { assetsOf } from '#runtime/project/changes.ts';
import type { Parsed } from '#runtime/project/decode.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { fileNameKey } from '#runtime/project/paths.ts';
import { hasErrors, type Problem } from '#runtime/project/problem.ts';
import { parseAsset, parseBundle, parseJson } from '#runtime/project/read.ts';
import type { Project } from '#runtime/project/schema.ts';
import { writeAsset } from '#runtime/project/write.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { childFolder } from '../assets/folder-edits.ts';
import { edited, type Edit } from '../edit.ts';
import { freshName } from '../fresh-names.ts';
import { findMentions } from '../refactor/find-mentions.ts';
import { rewriteMentions } from '../refactor/rename.ts';
import { assetNameFor, firstSign, hasExtension, putAsset, takenNames } from './importer.ts';
import type { Imported, Importer, ImportTarget, SourceFile } from './importer.ts';

export const projectImporter: Importer = {
  extensions: ['.json'],
  recognises: (file) => hasExtension(file, ['.json']) || firstSign(file) === '{',
  read(file, target, options) {
    const { value: top, problems } = parseJson(z.looseObject({}), file.bytes, file.name);
    if (!top) return { problems };
    if (!('kind' in top)) return readBundle(file, target, options.folder ?? '');
    const { value: asset, problems: faults } = parseAsset(file.bytes, file.name);
    if (!asset) return { problems: faults };
    const { name = assetNameFor(file.name, asset.kind, target), folder } = options;
    return { value: { edits: [putAsset(name, asset, target, folder)], assets: [name] }, problems: faults };
  },
};

/** Nothing of the project is replaced: an asset whose name is taken by a different one gets a new name. */
function readBundle(file: SourceFile, target: ImportTarget, into: string): Parsed<Imported> {
  const parsed = parseBundle(file.bytes, file.name);
  if (!parsed.value || hasErrors(parsed.problems)) return { problems: parsed.problems };
  let bundle = parsed.value;
  const taken = takenNames(target);
  const clashes = ([name, asset]: [string, Project['assets'][string]]): boolean => {
    const own = lookup(target.project.assets, name);
    return own
      ? writeAsset(own) !== writeAsset(asset)
      : taken.some((other) => fileNameKey(other) === fileNameKey(name));
  };
  const problems: Problem[] = [];
  // A rename changes the assets that use the name, and those may then clash too.
  for (let clash; (clash = Object.entries(bundle.assets).find(clashes));) {
    const [name] = clash;
    const free = freshName(name, [...taken, ...Object.keys(bundle.assets)]);
    bundle = edited(bundle, renameInBundle(name, free));
    problems.push({
      severity: 'warning',
      file: file.name,
      message: `${name} is taken, so it was imported as ${free}.`,
    });
  }
  const added = assetsOf(bundle).filter(({ name }) => !lookup(target.project.assets, name));
  const edits = added.map(({ name, asset, folder }) =>
    putAsset(name, asset, target, folder ? childFolder(into, folder) : into),
  );
  return { value: { edits: [...edits, addSettings(bundle)], assets: added.map(({ name }) => name) }, problems };
}

function renameInBundle(asset: string, name: string): Edit {
  return {
    label: `Rename ${asset}`,
    place: { asset },
    change(draft, before) {
      const mentions = findMentions(before, buildSymbols(before, library), { kind: 'asset', name: asset });
      rewriteMentions(draft, mentions, name);
    },
  };
}

type NamedLists = Record<string, { readonly name?: string; readonly key?: string }[] | undefined>;

/** Adds the input actions, collision channels and the like that the project lacks, since the graphs name them. */
function addSettings(bundle: Project): Edit {
  return {
    label: 'Import Settings',
    place: {},
    change(draft) {
      for (const section of ['input', 'collision'] as const) {
        for (const [list, items] of Object.entries((bundle[section] ?? {}) as NamedLists)) {
          if (!Array.isArray(items)) continue;
          const own = (((draft[section] ??= {}) as NamedLists)[list] ??= []);
          own.push(...items.filter((item) => !own.some(({ name, key }) => (name ?? key) === (item.name ?? item.key))));
        }
      }
    },
  };
}
