// Matches the names that a file uses to the names of fields and entries.
import { MAX_NAME_LENGTH } from '#runtime/project/names.ts';

/** Unreal exports the fields of a Blueprint struct with a number and an id after their names. */
const UNREAL_SUFFIX = /_\d+_[\dA-F]{32}$/;

/** The name of the field that would be made for a column. */
export function fieldNameOf(column: string): string {
  const name = column
    .replace(UNREAL_SUFFIX, '')
    .replace(/\p{Cc}+/gu, ' ')
    .replaceAll('.', '_')
    .slice(0, MAX_NAME_LENGTH)
    .trim();
  return name === '' || name === '__proto__' ? 'Field' : name;
}

function loosely(name: string): string {
  return fieldNameOf(name)
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '');
}

/** The exact name if it is there, else one that differs only in letter case, spaces and underscores. */
export function findNamed<T>(items: readonly T[], nameOf: (item: T) => string, name: string): T | undefined {
  const exact = items.find((item) => nameOf(item) === name);
  if (exact !== undefined) return exact;
  const wanted = loosely(name);
  return items.find((item) => loosely(nameOf(item)) === wanted);
}
