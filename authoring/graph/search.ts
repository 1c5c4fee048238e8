// Ranks the catalog's rows for what the user has typed.
import fuzzysort from 'fuzzysort';
import type { CatalogRow } from './catalog.ts';

/** The nodes that most graphs use. Among equal matches they come first, in this order. */
const COMMON = [
  'Flow.Branch',
  'Debug.PrintString',
  'Flow.Delay',
  'Flow.Sequence',
  'Event.BeginPlay',
  'Event.Tick',
  'Event.Custom',
  'Flow.ForLoop',
  'Flow.ForEachLoop',
  'Actor.Spawn',
  'Actor.Destroy',
  'Actor.GetLocation',
  'Actor.SetLocation',
  'Timer.SetByEvent',
  'Trace.Line',
  'Widget.Create',
  'Object.Self',
  'Object.Cast',
  'Flow.IsValid',
  'Bool.And',
  'Bool.Or',
  'Bool.Not',
  'Variable.Get',
  'Variable.Set',
  'Function.Call',
];

const LEAST_FUZZY_SCORE = 0.3;

const squeezed = (text: string): string => text.toLowerCase().replace(/[\s_]/g, '');

/** 0 for no match. Each kind of match has a band of its own, so a weaker kind never overtakes a stronger. */
function matchScore({ title, keywords, category, shape }: CatalogRow, query: string): number {
  const [name, typed] = [squeezed(title), squeezed(query)];
  const words = query.toLowerCase().split(/\s+/);
  const keys = keywords.toLowerCase().split(' ');
  if (name === typed || name === `event${typed}` || shape.symbol?.toLowerCase() === typed) return 10;
  // A sign, or a word too short to be the start of a title, such as `if`.
  if (keys.includes(typed) && (typed.length === 2 || !/\p{L}/u.test(typed))) return 9;
  // One of a set such as Clamp (Float) and Clamp (Integer).
  if (name.startsWith(`${typed}(`)) return 7.1;
  if (name.startsWith(typed) || name.startsWith(`event${typed}`)) return 7;
  const titleWords = title.toLowerCase().split(/[\s_()]+/);
  const starts = (among: readonly string[]): boolean =>
    words.every((word) => among.some((other) => other.startsWith(word)));
  if (starts(titleWords)) return 6.5;
  if (starts([...titleWords, ...keys])) return 4;
  if (name.includes(typed)) return 3;
  if (starts([...titleWords, ...keys, ...category.toLowerCase().split(/[\s|]/)])) return 2;
  const fuzzy = fuzzysort.single(query, title)?.score ?? 0;
  return fuzzy >= LEAST_FUZZY_SCORE ? fuzzy : 0;
}

function prominence({ form, family, through, pin, inexact, title }: CatalogRow): number {
  const rank = COMMON.indexOf(form.type);
  const usage = rank >= 0 ? 0.8 - rank * 0.005 : family ? 0.6 : 0;
  const elsewhere = through === undefined ? 0 : pin ? 0.2 : -0.3;
  return usage + elsewhere - (inexact ? 0.05 : 0) - Math.min(title.length, 60) * 0.002;
}

/** The rows that match, best first. */
export function searchRows(rows: readonly CatalogRow[], text: string): CatalogRow[] {
  const query = text.trim();
  return rows
    .map((row) => ({ row, score: matchScore(row, query) }))
    .filter(({ score }) => score > 0)
    .map(({ row, score }) => ({ row, score: score + prominence(row) * (score > 1 ? 1 : 0.1) }))
    .sort((a, b) => b.score - a.score)
    .map(({ row }) => row);
}
