// Renaming changes a declaration and every use of it, in every asset, as one edit.
import { current } from 'immer';
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { graphsOf, lookup } from '#runtime/project/lookup.ts';
import { formatPlace, type Place } from '#runtime/project/problem.ts';
import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import { CONSTRUCTION_SCRIPT, type Project } from '#runtime/project/schema.ts';
import { inputListOf } from '#runtime/symbols/input-names.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { newAssetNameFault } from '../assets/asset-edits.ts';
import { declaredSymbol, isCollisionSymbol } from '../collision/collision-symbols.ts';
import { refuse, type Edit } from '../edit.ts';
import { takenInputNames } from '../input/input-edits.ts';
import { memberNames, placeOfSymbol, requireFreeName } from '../members/member-names.ts';
import { findMentions } from './find-mentions.ts';
import type { Mention, Subject } from './mentions.ts';
import { causedError, errorsIn } from './new-errors.ts';

export function renameAsset(asset: string, name: string): Edit {
  return renameEdit({ kind: 'asset', name: asset }, name, { asset }, { asset: name }, (project) => {
    const fault = newAssetNameFault(
      name,
      Object.keys(project.assets).filter((other) => other !== asset),
    );
    if (fault) refuse(fault);
  });
}

/** A function is renamed with all its overrides, and a parameter in all of them too. */
export function renameSymbol(symbol: SymbolRef, name: string): Edit {
  const list = inputListOf(symbol);
  if (list) {
    const place = { file: SETTINGS_FILE };
    return renameEdit(symbol, name, undefined, place, ({ input }) =>
      requireFreeName(
        name,
        takenInputNames(input, list).filter((other) => other !== symbol.name),
      ),
    );
  }
  if (isCollisionSymbol(symbol)) {
    return renameEdit(symbol, name, undefined, { file: SETTINGS_FILE }, (project, symbols) =>
      requireFreeName(
        name,
        namesBeside(declaredSymbol(symbol), project, symbols).filter((other) => other !== symbol.name),
      ),
    );
  }
  return renameEdit(symbol, name, placeOfSymbol(symbol), placeOfSymbol({ ...symbol, name }), (project, symbols) => {
    if (symbol.kind === 'function' && symbol.name === CONSTRUCTION_SCRIPT)
      refuse('The construction script cannot be renamed.');
    if (!lookup(project.assets, symbol.asset)) refuse(`${symbol.name} is built in, so it cannot be renamed.`);
    requireFreeName(
      name,
      namesBeside(symbol, project, symbols).filter((other) => other !== symbol.name),
    );
  });
}

function namesBeside({ kind, asset, within }: SymbolRef, project: Project, symbols: Symbols): readonly string[] {
  if (kind === 'entry') return symbols.enums.get(asset)?.entries ?? [];
  if (kind === 'field') return symbols.structs.get(asset)?.fields.map(({ name }) => name) ?? [];
  if (within === undefined) return memberNames(project, symbols, asset);
  const info = symbols.classes.get(asset);
  const callable = info?.functions.get(within) ?? info?.macros.get(within) ?? info?.dispatchers.get(within);
  const outputs = callable && 'outputs' in callable ? callable.outputs : [];
  const locals = lookup(graphsOf(lookup(project.assets, asset)), within)?.locals ?? [];
  return [...(callable?.inputs ?? []), ...outputs, ...locals].map(({ name }) => name);
}

function renameEdit(
  subject: Subject,
  name: string,
  from: Place | undefined,
  to: Place,
  check: (project: Project, symbols: Symbols) => void,
): Edit {
  return {
    label: `Rename ${subject.name}`,
    place: to,
    renames: from,
    change(draft, before) {
      if (name === subject.name) return;
      const old = compileProject(before, library);
      check(before, old.symbols);
      const mentions = findMentions(before, old.symbols, subject);
      if (!mentions.some(({ declares }) => declares)) refuse(`${subject.name} no longer exists.`);
      rewriteMentions(draft, mentions, name);

      // The new name may meet a local, a pin or an interface that no list of neighbours foresees.
      const after = current<unknown>(draft) as Project;
      const { symbols, problems } = compileProject(after, library);
      const caused = causedError(old.problems, problems);
      if (caused) refuse(`The name ${name} would break ${formatPlace(caused)}. ${caused.message}`);
      // A local hides a variable, and a variable hides a formula's pin, so a node could silently turn to another.
      const gained = total(findMentions(after, symbols, { ...subject, name })) - total(mentions);
      const mended = errorsIn(problems).length < errorsIn(old.problems).length;
      if (subject.kind !== 'asset' && (gained < 0 || (gained > 0 && !mended))) {
        refuse(`The name ${name} already means something else in a graph that can use ${subject.name}.`);
      }
    },
  };
}

function total(mentions: readonly Mention[]): number {
  return mentions.reduce((sum, { count }) => sum + count, 0);
}

/** The rename itself, with none of its checks. */
export function rewriteMentions(draft: Project, mentions: readonly Mention[], name: string): void {
  // Paths hold the old keys, so keys change last, from the inside out.
  const order = ({ holder, path }: Mention): number => (holder === 'value' ? Infinity : path.length);
  for (const { path, holder, renamed } of mentions.toSorted((a, b) => order(b) - order(a) || 0)) {
    type Container = Record<string | number, unknown>;
    const parent = path.slice(0, -1).reduce<Container>((container, key) => container[key] as Container, draft);
    const key = path.at(-1)!;
    if (holder === 'value') parent[key] = renamed(name);
    else {
      const value = parent[key];
      delete parent[key];
      parent[renamed(name)] = value;
    }
  }
}
