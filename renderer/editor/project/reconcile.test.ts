import { expect, test } from 'vitest';
import { EMPTY_HISTORY, record, stepBack, stepForward } from '#authoring/history.ts';
import type { Asset, Project } from '#runtime/project/schema.ts';
import { reconcile, type Versions } from './reconcile.ts';

const level = (actor: string): Asset => ({ kind: 'level', actors: [{ name: actor, class: 'Actor' }] });
/** `{ A: 'x' }` has a level A whose one actor is x. */
const game = (levels: Record<string, string>, more: Partial<Project> = {}): Project => ({
  format: 1,
  name: 'Game',
  assets: Object.fromEntries(Object.entries(levels).map(([name, actor]) => [name, level(actor)])),
  ...more,
});
const read = (project: Project) => ({ project, problems: [], unreadable: [] });

/** An editor that opened the first, and reached each of the others by one edit. */
function editing(saved: Project, ...states: Project[]): Versions {
  return states.reduce<Versions>(
    ({ project: before, history }, after) => ({
      saved,
      project: after,
      history: record(history, { label: '', place: {}, patches: [], before, after }),
    }),
    { saved, project: saved, history: EMPTY_HISTORY },
  );
}

function travelAll({ history }: Pick<Versions, 'history'>, step = stepBack): Project[] {
  const next = step(history);
  return next ? [next.project, ...travelAll(next, step)] : [];
}

test('changed, added, deleted and moved assets and the settings reload, beside an unsaved edit', () => {
  const start = { Mine: 'old', Changed: 'old', Deleted: 'old', Moved: 'old' };
  const theirs = { Mine: 'old', Changed: 'new', Added: 'new', Moved: 'old' };
  const more = { name: 'Renamed', folders: { Moved: 'Maps' } };
  const result = reconcile(editing(game(start), game({ ...start, Mine: 'mine' })), read(game(theirs, more)));
  expect(result.project).toEqual(game({ ...theirs, Mine: 'mine' }, more));
  expect(result.saved).toEqual(game(theirs, more));
  expect(result.conflicts).toEqual([]);
  expect(travelAll(result)).toEqual([game(theirs, more)]);
});

test('a file that differs only in how it is written is no change', () => {
  const versions = editing(game({}, { assets: { A: { kind: 'level', actors: [] } } }));
  expect(reconcile(versions, read(game({}, { assets: { A: { kind: 'level' } } }))).project).toBe(versions.project);
});

test.each<[Record<string, string>, Record<string, string>, Record<string, string>]>([
  [{ A: 'old' }, { A: 'mine' }, { A: 'theirs' }],
  [{ A: 'old' }, { A: 'mine' }, {}],
  [{ A: 'old' }, {}, { A: 'theirs' }],
  [{}, { A: 'mine' }, { A: 'theirs' }],
])('from %j, %j here and %j on disk conflict, and nothing changes', (start, mine, theirs) => {
  const versions = editing(game(start), game(mine));
  expect(reconcile(versions, read(game(theirs)))).toEqual({ ...versions, reloaded: [], conflicts: ['A'] });
});

test('the same change on both sides counts as saved', () => {
  const { saved, conflicts } = reconcile(editing(game({ A: 'old' }), game({ A: 'new' })), read(game({ A: 'new' })));
  expect({ saved, conflicts }).toEqual({ saved: game({ A: 'new' }), conflicts: [] });
});

test('a broken file, a folder that cannot be listed and broken settings are not taken for deletions', () => {
  const versions = editing(game({ Broken: 'old', Inside: 'old' }, { folders: { Inside: 'Maps' } }));
  const problems = ['content/Maps', 'wirework.json'].map((file) => ({ severity: 'error' as const, file, message: '' }));
  const loaded = { project: game({}, { name: 'Stand-in' }), problems, unreadable: ['Broken'] };
  expect(reconcile(versions, loaded).project).toBe(versions.project);
});

test('undo skips the edits of a reloaded asset, and stops at a step that it shared with another', () => {
  const states = ['00', '01', '12', '13', '23', '24'].map(([A, B]) => game({ A: A!, B: B! }));
  const versions = { ...editing(states[0]!, ...states.slice(1)), saved: states.at(-1)! };
  const result = reconcile(versions, read(game({ A: 'theirs', B: '4' })));
  expect(travelAll(result)).toEqual(['3', '2'].map((B) => game({ A: 'theirs', B })));
});

test('redo keeps what was reloaded', () => {
  const versions = editing(game({ A: 'old', B: 'old' }), game({ A: 'old', B: 'mine' }));
  const result = reconcile({ ...versions, ...stepBack(versions.history)! }, read(game({ A: 'theirs', B: 'old' })));
  expect(travelAll(result, stepForward)).toEqual([game({ A: 'theirs', B: 'mine' })]);
});
