import { library } from '#nodes/library.ts';
import type { Field, Json, Project } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { buildSymbols, type Symbols } from '#runtime/symbols/symbols.ts';
import { elementTypes, type Type } from '#runtime/types/type.ts';
import { assetIn } from '../drafts.ts';
import { refuse, removeIfEmpty, type Edit } from '../edit.ts';
import { shapeFault } from '../literal-editing.ts';
import { requireFreeNames } from '../members/member-names.ts';
import { findMentions } from '../refactor/find-mentions.ts';

function contains(type: Type, struct: string): boolean {
  return elementTypes(type).some(
    (element) =>
      element.kind === 'struct' &&
      (element.id === struct || element.fields.some((field) => contains(field.type, struct))),
  );
}

/**
 * Adds, removes, reorders or changes fields. Renaming goes through `renameSymbol`.
 * Literals everywhere lose what they held for a field that is gone, or whose new type it does not fit.
 */
export function setFields(asset: string, fields: readonly Field[]): Edit {
  return {
    label: `Edit Fields of ${asset}`,
    place: { asset },
    change(draft, before) {
      const symbols = buildSymbols(before, library);
      const old = assetIn(before, asset, 'struct').fields ?? [];
      requireFreeNames(fields, old);
      for (const { name, type } of fields) {
        const isNew = !old.some((field) => field.name === name && field.type === type);
        if (isNew && contains(symbols.type(type), asset))
          refuse(`${name} cannot have the type ${type}, because ${asset} would contain itself.`);
      }
      for (const { name, type } of old) {
        const kept = fields.find((field) => field.name === name);
        if (kept?.type === type) continue;
        dropLiterals(draft, before, symbols, { kind: 'field', asset, name }, kept && symbols.type(kept.type));
      }
      const struct = assetIn(draft, asset, 'struct');
      struct.fields = [...fields];
      removeIfEmpty(struct, 'fields');
    },
  };
}

function dropLiterals(draft: Project, before: Project, symbols: Symbols, field: SymbolRef, type?: Type): void {
  type Holder = Record<string | number, unknown>;
  const at = (path: readonly (string | number)[]): Holder =>
    path.reduce<Holder>((holder, key) => holder[key] as Holder, draft);
  for (const { holder, path, place } of findMentions(before, symbols, field)) {
    // A wire is keyed by its pin too. It stays, on an orphan pin.
    const isWire = place.node !== undefined && path[path.indexOf('nodes', 4) + 2] !== 'values';
    if (holder !== 'key' || isWire) continue;
    const [literals, key] = [at(path.slice(0, -1)), path.at(-1)!];
    if (!type || shapeFault(type, literals[key] as Json)) delete literals[key];
    if (path.at(-2) === 'values') removeIfEmpty(at(path.slice(0, -2)), 'values');
  }
}
