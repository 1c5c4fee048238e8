// The search menu's categories, as the flat list that it scrolls through.
import type { CatalogRow } from '#authoring/graph/catalog.ts';

export interface SearchLine {
  readonly label: string;
  readonly depth: number;
  /** A line has a row or, for a category, a path. */
  readonly row?: CatalogRow;
  readonly path?: string;
}

export function categoryLines(
  rows: readonly CatalogRow[],
  open: ReadonlySet<string>,
  within: readonly string[] = [],
): SearchLine[] {
  const depth = within.length;
  const groups = new Map<string, CatalogRow[]>();
  const own: SearchLine[] = [];
  for (const row of rows) {
    const name = row.category.split('|')[depth];
    if (name === undefined) own.push({ label: row.title, depth, row });
    else if (!groups.get(name)?.push(row)) groups.set(name, [row]);
  }
  const categories = [...groups.keys()].sort().flatMap((label) => {
    const path = [...within, label].join('|');
    return [
      { label, depth, path },
      ...(open.has(path) ? categoryLines(groups.get(label)!, open, [...within, label]) : []),
    ];
  });
  return [...categories, ...own.sort((a, b) => a.label.localeCompare(b.label))];
}
