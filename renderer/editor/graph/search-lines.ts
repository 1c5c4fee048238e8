// The search menu's categories, as the flat list that it scrolls through.
import type { CatalogRow } from '#authoring/graph/catalog.ts';
import { searchRows } from '#authoring/graph/search.ts';
import type { Action } from './member-actions.ts';
import { recentPicks } from './preferences.ts';

export interface SearchLine {
  readonly label: string;
  readonly depth: number;
  /** A line has a row, an action or, for a category, a path. */
  readonly row?: CatalogRow;
  readonly action?: Action;
  readonly path?: string;
}

export const RECENT = 'Recent';
const RECENT_SHOWN = 5;
/** More are kept than shown, since only some of them fit any one wire. */
const RECENT_KEPT = 30;
/** From this many letters on, an action that starts with them comes before the nodes. */
const SURE_PREFIX = 4;

const pickKey = ({ category, title }: CatalogRow): string => `${category}|${title}`;

export function rememberPick(row: CatalogRow): void {
  recentPicks.set([...new Set([pickKey(row), ...recentPicks.get()])].slice(0, RECENT_KEPT));
}

function recentLines(rows: readonly CatalogRow[], open: ReadonlySet<string>): SearchLine[] {
  const byKey = new Map(rows.map((row) => [pickKey(row), row]));
  const picks = recentPicks.get().flatMap((key) => byKey.get(key) ?? []);
  const shown = open.has(RECENT) ? picks.slice(0, RECENT_SHOWN) : [];
  const heading = picks.length > 0 ? [{ label: RECENT, depth: 0, path: RECENT }] : [];
  return [...heading, ...shown.map((row) => ({ label: row.title, depth: 1, row }))];
}

/** What matches the text or, before anything is typed, the actions, recent picks and categories. */
export function searchLines(
  rows: readonly CatalogRow[],
  actions: readonly Action[],
  text: string,
  open: ReadonlySet<string>,
): SearchLine[] {
  const query = text.trim().toLowerCase();
  const offered = actions
    .filter(({ label }) => query.split(/\s+/).every((word) => ` ${label.toLowerCase()}`.includes(` ${word}`)))
    .map((action) => ({ label: action.label, depth: 0, action }));
  if (query === '') return [...offered, ...recentLines(rows, open), ...categoryLines(rows, open)];
  const found = searchRows(rows, text).map((row) => ({ label: row.title, depth: 0, row }));
  const start = query.slice(0, SURE_PREFIX);
  const sure = offered.some(({ label }) => label.toLowerCase().slice(0, SURE_PREFIX) === start);
  return sure ? [...offered, ...found] : [...found, ...offered];
}

function categoryLines(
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
  const categories = [...groups.keys()]
    .sort((a, b) => a.localeCompare(b))
    .flatMap((label) => {
      const path = [...within, label].join('|');
      return [
        { label, depth, path },
        ...(open.has(path) ? categoryLines(groups.get(label)!, open, [...within, label]) : []),
      ];
    });
  return [...categories, ...own.sort((a, b) => a.label.localeCompare(b.label))];
}
