import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { beginPlay, blueprint, get, node, testProject } from '#nodes/testing.ts';
import { fileNameFault } from '#runtime/project/paths.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { applyEdit } from '../edit.ts';
import { renameAsset } from '../refactor/rename.ts';
import { assetsInUse } from './assets-in-use.ts';
import { exportFolderName, safeFileName } from './export-targets.ts';
import { updatePackaging } from './packaging-edits.ts';

const SPARE = {
  Cave: { kind: 'level' },
  Peak: { kind: 'level' },
  E_Size: { kind: 'enum', entries: [{ name: 'Small' }] },
  'S Item': { kind: 'struct', fields: [{ name: 'Size', type: 'E_Size' }] },
  T_Logo: { kind: 'texture', width: 1, height: 1, mediaType: 'image/png', data: 'Peak' },
};
const open = (LevelName) => beginPlay(node('Game.OpenLevelByName', { LevelName }));
const variable = (type, value) => ({ variables: [{ name: 'Held', type, default: value }] });

describe('the assets in use', () => {
  test.each([
    ['are none that nothing names', blueprint({}), []],
    ['follow types', blueprint(variable('map<name,S Item>')), ['E_Size', 'S Item']],
    ['follow references, and not what an image holds', blueprint(variable('Texture2D', 'T_Logo')), ['T_Logo']],
    ['include a level opened by name, in any letter case', blueprint({}, open('cAVE')), ['Cave']],
    ['include every level if a name is computed', blueprint(variable('name'), open(get('Held'))), ['Cave', 'Peak']],
  ])('%s', (_, subject, expected) => {
    const project = testProject(subject, SPARE);
    const used = assetsInUse(project, buildSymbols(project, library));
    expect(Object.keys(SPARE).filter((name) => used.has(name))).toEqual(expected);
  });

  test('include what Always Include lists, with all that it uses', () => {
    const project = { ...testProject(blueprint({}), SPARE), packaging: { alwaysInclude: ['S Item'] } };
    expect(assetsInUse(project, buildSymbols(project, library))).toContain('E_Size');
  });
});

describe('packaging settings', () => {
  const project = testProject(blueprint({}), SPARE);
  const after = (...edits) => edits.reduce((before, edit) => applyEdit(before, edit).project, project);

  test('follow a rename', () => {
    const chosen = updatePackaging({ icon: 'T_Logo', alwaysInclude: ['T_Logo'] });
    expect(after(chosen, renameAsset('T_Logo', 'T_Icon')).packaging).toEqual({
      icon: 'T_Icon',
      alwaysInclude: ['T_Icon'],
    });
  });

  test('leave nothing behind at their defaults', () => {
    const edits = [updatePackaging({ width: 800, id: 'a' }), updatePackaging({ width: 1280, id: '' })];
    expect(after(...edits)).toEqual(project);
  });

  test.each([{ version: '1.0' }, { version: '01.0.0' }, { width: 1 }, { icon: 'Cave' }])('refuse %o', (changes) => {
    expect(applyEdit(project, updatePackaging(changes)).refusal).toBeDefined();
  });
});

test("any game's name gives a file name that every system takes", () => {
  const names = fc.oneof(fc.string(), fc.string({ unit: 'binary', maxLength: 300, size: 'max' }));
  const fits = (name) => {
    const folder = exportFolderName(name, 'web');
    return !fileNameFault(safeFileName(name)) && !folder.startsWith('-') && Buffer.byteLength(folder) < 240;
  };
  fc.assert(fc.property(names, fits), { seed: 1, examples: [['CON'], ['nul.x'], ['..'], ['--help']] });
  expect(safeFileName('Игра 2: "遊"')).toBe('Игра 2 遊');
  expect(safeFileName('A $(b) `c`')).toBe('A (b) c');
});
