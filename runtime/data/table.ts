// A data table as play sees it, and what a game has changed in it.
import type { TableAsset, TableRow } from '../project/data-schema.ts';
import { valueOrZero } from '../types/literals.ts';
import type { StructType } from '../types/type.ts';
import type { StructValue } from '../types/value.ts';

export const MAX_TABLE_ROWS = 100_000;
export const MAX_ROW_NAME_LENGTH = 250;

export interface Row {
  readonly name: string;
  readonly value: StructValue;
}

/** By table, then by `rowKey`. Null stands for a row of the asset that was removed. */
export type TableChanges = Map<string, Map<string, Row | null>>;

/** Row names ignore letter case, as all names do. */
export function rowKey(name: string): string {
  return name.toLowerCase();
}

/** Says why a row cannot have this name, or nothing if it can. Dots are allowed, since tags often name rows. */
export function rowNameFault(name: string): string | undefined {
  if (name.trim() === '') return 'A row needs a name.';
  if (name !== name.trim()) return "A row's name cannot start or end with a space.";
  if (rowKey(name) === 'none') return 'None means no row, so it cannot name one.';
  if (name.length > MAX_ROW_NAME_LENGTH) return `A row's name has at most ${MAX_ROW_NAME_LENGTH} characters.`;
  return /\p{Cc}/u.test(name) ? "A row's name cannot hold a line break or another control character." : undefined;
}

/** Part of a program, so many worlds share it. Each passes in its own changes. */
export class Table {
  readonly #source: readonly TableRow[];
  #rows: ReadonlyMap<string, Row> | undefined;

  constructor(
    readonly name: string,
    readonly struct: StructType,
    { rows = [] }: TableAsset,
  ) {
    this.#source = rows;
  }

  find(changes: TableChanges, name: string): Row | undefined {
    const key = rowKey(name);
    const changed = changes.get(this.name)?.get(key);
    return changed === undefined ? this.#stored().get(key) : (changed ?? undefined);
  }

  /** The asset's rows in their order, then those that were added. */
  list(changes: TableChanges): Row[] {
    const rows = new Map([...this.#stored(), ...(changes.get(this.name) ?? [])]);
    return [...rows.values()].filter((row) => row !== null);
  }

  put(changes: TableChanges, row: Row): void {
    this.#own(changes).set(rowKey(row.name), row);
  }

  remove(changes: TableChanges, name: string): void {
    const key = rowKey(name);
    if (this.#stored().has(key)) this.#own(changes).set(key, null);
    else changes.get(this.name)?.delete(key);
  }

  #own(changes: TableChanges): Map<string, Row | null> {
    return changes.get(this.name) ?? changes.set(this.name, new Map()).get(this.name)!;
  }

  /** Read at the first use, since the editor compiles far more often than it plays. */
  #stored(): ReadonlyMap<string, Row> {
    return (this.#rows ??= new Map(
      this.#source.map(({ name, values }) => [
        rowKey(name),
        { name, value: valueOrZero(this.struct, values) as StructValue },
      ]),
    ));
  }
}
