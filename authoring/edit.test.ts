import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Project } from '#runtime/project/schema.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { createBlueprint, createLevel, deleteAsset, setParentClass, updateSettings } from './assets/asset-edits.ts';
import { differencesBetween, hasDifferences, sameData } from './differences.ts';
import { applyEdit, combineEdits, edited, refuse, type Edit } from './edit.ts';
import { EMPTY_HISTORY, MAX_UNDO_STEPS, record, stepBack, stepForward } from './history.ts';
import { addGraph, deleteGraph, setParameters } from './members/graph-edits.ts';
import { addVariable, deleteVariable, retypeVariable } from './members/variable-edits.ts';

const START: Project = { format: 1, name: 'Game', startLevel: 'Main', assets: { Main: { kind: 'level' } } };

class Session {
  project = START;
  history = EMPTY_HISTORY;

  apply(edit: Edit, gesture?: string) {
    const result = applyEdit(this.project, edit);
    if (result.refusal !== undefined) return;
    const step = { ...edit, before: this.project, after: result.project, patches: result.patches, gesture };
    this.history = record(this.history, step);
    this.project = result.project;
  }

  go(direction: typeof stepBack) {
    const travel = direction(this.history);
    if (travel) Object.assign(this, { project: travel.project, history: travel.history });
    return travel;
  }
}

describe('an edit', () => {
  it('yields patches and leaves the rest of the project shared', () => {
    const result = applyEdit(START, updateSettings({ name: 'Other' }));
    expect(result).toMatchObject({ patches: [{ op: 'replace', path: ['name'], value: 'Other' }] });
    expect(edited(START, updateSettings({ name: 'Other' })).assets).toBe(START.assets);
  });

  it('changes nothing when it refuses halfway', () => {
    const change = (draft: Project) => {
      draft.name = 'Half';
      refuse('Not today.');
    };
    expect(applyEdit(START, { label: 'Half', place: {}, change })).toEqual({ refusal: 'Not today.' });
    expect(START.name).toBe('Game');
  });

  it('can be several, each of which sees the one before', () => {
    const both = combineEdits('Both', {}, [createBlueprint('BP_A', 'Actor'), createBlueprint('BP_B', 'BP_A')]);
    expect(edited(START, both).assets.BP_B).toMatchObject({ parent: 'BP_A' });
  });
});

describe('history', () => {
  it('makes one step of a gesture, and none of one that ends where it began', () => {
    const session = new Session();
    for (const loopLimit of [1, 2, 3]) session.apply(updateSettings({ loopLimit }), 'first');
    for (const loopLimit of [4, 3]) session.apply(updateSettings({ loopLimit }), 'second');
    expect(session.history.done).toHaveLength(1);
    expect(session.go(stepBack)?.project).toBe(START);
    expect(session.go(stepForward)?.project.loopLimit).toBe(3);
  });

  it('forgets what was undone once there is a new edit', () => {
    const session = new Session();
    session.apply(createLevel('A'));
    session.go(stepBack);
    session.apply(createLevel('B'));
    expect(session.go(stepForward)).toBeUndefined();
  });

  it('keeps only the latest steps', () => {
    const session = new Session();
    for (let loopLimit = 1; loopLimit <= MAX_UNDO_STEPS + 5; loopLimit++) session.apply(updateSettings({ loopLimit }));
    while (session.go(stepBack));
    expect(session.project.loopLimit).toBe(5);
  });

  it('gives the first bytes after undoing any edits, and the last after redoing them', () => {
    const asset = fc.constantFrom('BP_A', 'BP_B', 'Main');
    const name = fc.constantFrom('One', 'Two', 'constructor');
    const type = fc.constantFrom('int', 'vector[]', 'BP_A');
    const edit = fc
      .tuple(fc.nat(8), asset, asset, name, type)
      .map(
        ([which, asset, other, name, type]) =>
          [
            createBlueprint(asset, 'Actor'),
            deleteAsset(asset),
            setParentClass(asset, other),
            addVariable({ asset, name }, type),
            retypeVariable({ asset, name }, type),
            deleteVariable({ asset, name }),
            addGraph(asset, name, 'function'),
            setParameters(asset, name, 'outputs', [{ name: 'Result', type }]),
            deleteGraph(asset, name),
          ][which]!,
      );
    const property = fc.property(fc.array(edit, { minLength: 20, maxLength: 40 }), (edits) => {
      const session = new Session();
      for (const each of edits) session.apply(each);
      const last = writeBundle(session.project);
      while (session.go(stepBack));
      expect(writeBundle(session.project)).toBe(writeBundle(START));
      while (session.go(stepForward));
      expect(writeBundle(session.project)).toBe(last);
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
  });
});

describe('differences', () => {
  it('name the assets that were added, changed, moved or deleted', () => {
    const before = edited(START, createLevel('Kept'), createLevel('Gone'), createLevel('Moved'));
    const after = edited(
      before,
      createLevel('New'),
      deleteAsset('Gone'),
      addVariable({ asset: 'Main', name: 'N' }, 'int'),
    );
    expect(differencesBetween(before, { ...after, folders: { Moved: 'Maps' } })).toEqual({
      assets: new Set(['Main', 'Gone', 'Moved', 'New']),
      settings: false,
    });
  });

  it('vanish when a change is reversed by hand', () => {
    const variable = { asset: 'Main', name: 'Score' };
    const there = edited(START, updateSettings({ name: 'Other' }), addVariable(variable, 'int'));
    const back = edited(there, updateSettings({ name: 'Game' }), deleteVariable(variable));
    expect(differencesBetween(START, there).settings).toBe(true);
    expect(hasDifferences(differencesBetween(START, back))).toBe(false);
  });

  it('ignore the order of keys, but not that of lists', () => {
    expect(sameData({ a: 1, b: [1, 2] }, { b: [1, 2], a: 1 })).toBe(true);
    expect(sameData([1, 2], [2, 1])).toBe(false);
    expect(sameData([1], [1, 2])).toBe(false);
    expect(sameData({}, { constructor: 1 })).toBe(false);
  });
});
