// Exports onto stand-in folders that are laid out as Electron's builds are. None of the results is ever started.
import { extractFile, listPackage } from '@electron/asar';
import fc from 'fast-check';
import * as fs from 'node:fs';
import { join } from 'node:path';
import plist from 'plist';
import { PNG } from 'pngjs';
import { NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fileNameFault } from '#runtime/project/paths.ts';
import { exportGame } from '../export/export-game.ts';
import { wirework } from '../testing/command-line.ts';
import { writeStandIn } from '../testing/electron-stand-in.ts';
import { JPEG, pngOf } from '../testing/images.ts';
import { filesIn, GAME, scratchFolder } from '../testing/scratch-folder.ts';
import { appIdentity } from './app-identity.ts';
import { desktopTarget } from './desktop-target.ts';

const { commands } = vi.hoisted(() => ({ commands: [] }));
vi.mock('node:child_process', () => ({
  execFile: (program, args, done) => (commands.push([program, ...args]), done(null)),
}));
// Electron's `fs.cp` cannot be relied on.
vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, cp: undefined, cpSync: undefined, promises: { ...real.promises, cp: undefined } };
});

const { platform } = process;
const runOn = (value) => Object.defineProperty(process, 'platform', { value });
afterEach(() => runOn(platform));

const NAME = 'Tom & "Jerry\'s" <$(Game)>';
const FILE = 'Tom Jerrys Game';
const APP = {
  'icon.png': pngOf(8, 8),
  'game/main.js': 'main',
  'game/preload.cjs': 'preload',
  'game/tools.json': '{"electron":"45.0.0"}',
  'player/boot.js': '',
  'player/THIRD-PARTY-NOTICES.txt': 'notices',
};

function textureOf(bytes, mediaType) {
  return { kind: 'texture', mediaType, width: 3, height: 2, data: bytes.toString('base64') };
}

function setUp({ electronProgram, icon = textureOf(pngOf(3, 2), 'image/png') } = {}) {
  const home = scratchFolder();
  const folder = join(home, 'out [1]');
  const packaging = { version: '2.3.4', icon: 'T_Icon', width: 800, fullscreen: true };
  const project = {
    format: 1,
    name: NAME,
    startLevel: 'Main',
    packaging,
    assets: { Main: { kind: 'level' }, T_Icon: icon },
  };
  const order = {
    loaded: { project, problems: [] },
    location: { kind: 'folder', path: join(home, 'project') },
    installation: { appFolder: scratchFolder(APP), electronProgram },
    shipping: true,
    folder,
  };
  const run = (options, advance = async () => {}, more = {}) =>
    exportGame({ ...order, target: desktopTarget(options), ...more }, advance);
  return { home, folder, run, list: (...path) => fs.readdirSync(join(folder, ...path)).sort() };
}

function distFor(system) {
  const folder = scratchFolder();
  writeStandIn(folder, system);
  return folder;
}

describe('an app', () => {
  test("for Linux is the installed editor's Electron with the game's archive, and nothing else of the editor", async () => {
    runOn('linux');
    const installed = scratchFolder({
      AppRun: '',
      'wirework.desktop': '',
      'usr/lib/a.so': '',
      'resources/package-type': '',
    });
    const electronProgram = writeStandIn(installed, 'linux', 'wirework');
    fs.chmodSync(join(installed, 'chrome-sandbox'), 0o4555);
    const { run, folder, list } = setUp({ electronProgram });
    await run({});
    // The second export takes the place of the first.
    expect((await run({ system: 'linux' })).advice).toContain(`Start ${FILE} to play`);

    expect(list().join()).toBe(
      `.wirework-export.json,LICENSE,LICENSES.chromium.html,THIRD-PARTY-NOTICES.txt,${FILE},chrome-sandbox,locales,resources,resources.pak`,
    );
    const modes = [FILE, 'chrome-sandbox', 'resources.pak'].map(
      (file) => fs.statSync(join(folder, file)).mode & 0o7777,
    );
    expect(modes).toEqual([0o755, 0o755, 0o644]);
    expect(list('resources')).toEqual(['app.asar']);
    const archive = join(folder, 'resources', 'app.asar');
    expect(listPackage(archive)).toEqual(expect.arrayContaining(['/main.js', '/preload.cjs', '/page/game.json']));
    expect(JSON.parse(extractFile(archive, 'package.json'))).toMatchObject({
      productName: FILE,
      version: '2.3.4',
      game: { title: NAME, width: 800, height: 720, fullscreen: true, fixedSize: false, shipping: true },
    });
  });

  test.each(['Electron', 'Wirework'])(
    "for Windows, made from %s, has the game's name, version and icon",
    async (from) => {
      runOn('win32');
      const electronProgram = writeStandIn(scratchFolder({ 'Uninstall Wirework.exe': '' }), 'windows', from);
      const { run, folder, list } = setUp({ electronProgram });
      await run({});
      expect(list().filter((name) => /exe|dll/.test(name))).toEqual([`${FILE}.exe`, `${FILE}_wer.dll`]);

      const { entries } = NtExecutableResource.from(NtExecutable.from(fs.readFileSync(join(folder, `${FILE}.exe`))));
      const [info] = Resource.VersionInfo.fromEntries(entries);
      expect(info.getStringValues({ lang: 1033, codepage: 1200 })).toEqual({
        ProductName: NAME,
        FileDescription: NAME,
        InternalName: FILE,
        OriginalFilename: `${FILE}.exe`,
        FileVersion: '2.3.4.0',
        ProductVersion: '2.3.4.0',
      });
      const icons = Resource.IconGroupEntry.fromEntries(entries)[0].getIconItemsFromEntries(entries);
      expect(icons.map(({ bin }) => PNG.sync.read(Buffer.from(bin)).width)).toEqual([16, 24, 32, 48, 64, 256]);
      expect(entries.map(({ type }) => type)).not.toContain('INTEGRITY');
    },
  );

  test('for macOS renames the bundle and its helpers, keeps its links, and is signed last', async () => {
    runOn('darwin');
    const { run, folder, list } = setUp({ electronProgram: writeStandIn(scratchFolder(), 'mac', 'Wirework') });
    await run({});
    const contents = join(`${FILE}.app`, 'Contents');
    const info = (path) => plist.parse(fs.readFileSync(join(folder, path, 'Info.plist'), 'utf8'));
    const { bundleId } = appIdentity(NAME, {});
    expect(info(contents)).toEqual({
      CFBundleExecutable: FILE,
      CFBundleName: FILE,
      CFBundleDisplayName: NAME,
      CFBundleIdentifier: bundleId,
      CFBundleVersion: '2.3.4',
      CFBundleShortVersionString: '2.3.4',
      CFBundleIconFile: 'icon.icns',
      LSApplicationCategoryType: 'public.app-category.games',
      LSMinimumSystemVersion: '13.0',
    });
    expect(list(contents)).not.toContain('_CodeSignature');
    expect(list(contents, 'Resources')).toEqual(['THIRD-PARTY-NOTICES.txt', 'app.asar', 'en.lproj', 'icon.icns']);
    expect(fs.statSync(join(folder, contents, 'MacOS', FILE)).mode & 0o111).toBe(0o111);

    const helper = join(contents, 'Frameworks', `${FILE} Helper (GPU).app`, 'Contents');
    expect(list(helper, 'MacOS')).toEqual([info(helper).CFBundleExecutable]);
    expect(info(helper).CFBundleIdentifier).toBe(`${bundleId}.helper.GPU`);
    const link = join(folder, contents, 'Frameworks', 'Electron Framework.framework', 'Versions', 'Current');
    expect(fs.readlinkSync(link)).toBe('A');
    expect(commands.at(-1).slice(0, -1)).toEqual(['/usr/bin/codesign', '--force', '--deep', '--sign', '-']);
    expect(commands.at(-1).at(-1).endsWith(`${FILE}.app`)).toBe(true);
  });

  test("for macOS made elsewhere takes Electron's licences along, and says that it needs signing", async () => {
    runOn('linux');
    const { run, list } = setUp();
    expect((await run({ electronDist: distFor('mac') })).advice).toContain('must be signed first');
    expect(list(`${FILE}.app`, 'Contents', 'Resources')).toContain('LICENSES.chromium.html');
  });
});

test.each([
  [{ system: 'windows' }, '--win'],
  [{ builderProject: true }, '--linux'],
])('%j on Linux gives an electron-builder project', async (options, flag) => {
  runOn('linux');
  const { run, folder } = setUp();
  expect((await run(options)).advice).toContain('npm run dist');
  const files = filesIn(folder);
  expect(JSON.parse(files['package.json'])).toMatchObject({
    scripts: { dist: `electron-builder ${flag} --publish never` },
    devDependencies: { electron: '45.0.0' },
  });
  expect(JSON.parse(files['electron-builder.json']).productName).toBe(FILE);
  expect(JSON.parse(files['app/package.json']).game.title).toBe(NAME);
});

describe('a refused or failed export leaves nothing', () => {
  test.each([
    ['no Electron', () => ({}), /there is none here.*--electron-dist/s],
    ['a missing folder', () => ({ electronDist: join(scratchFolder(), 'gone') }), /no such folder/],
    ['a folder of something else', () => ({ electronDist: scratchFolder(GAME) }), /holds no electron/],
    ['the wrong system', () => ({ electronDist: distFor('windows'), system: 'mac' }), /for Windows, not for macOS/],
    [
      'a damaged program',
      () => ({ electronDist: scratchFolder({ 'electron.exe': 'MZ' }) }),
      /electron.exe is not a Windows program/,
    ],
  ])('%s', async (_, options, message) => {
    const { run, home } = setUp();
    await expect(run(options())).rejects.toThrow(message);
    expect(fs.readdirSync(home)).toEqual([]);
  });

  test('an icon that cannot be decoded', async () => {
    const { run } = setUp({ icon: textureOf(JPEG, 'image/jpeg') });
    await expect(run({ builderProject: true })).rejects.toThrow('Cannot make an icon of T_Icon');
  });

  test('a folder inside the build', async () => {
    const electronDist = distFor('linux');
    const inside = { folder: join(electronDist, 'new', 'game') };
    await expect(setUp().run({ electronDist }, undefined, inside)).rejects.toThrow('inside the build of Electron');
  });

  test('a failure at the last step keeps the earlier export', async () => {
    const { run, home } = setUp();
    const electronDist = distFor('linux');
    await run({ electronDist });
    const before = filesIn(home);
    const failing = async (step) => step === 'Finishing' && Promise.reject(new Error('Stopped.'));
    await expect(run({ electronDist }, failing, { shipping: false })).rejects.toThrow('Stopped.');
    expect([filesIn(home), fs.readdirSync(home).length]).toEqual([before, 1]);
  });

  test.each([
    [['--electron-dist', 'x'], 'Add --desktop'],
    [['--web', 'x', '--system', 'mac'], 'Add --desktop'],
    [['--desktop', 'x', '--system', 'amiga'], 'windows, mac, linux'],
    [['--desktop', 'x', '--electron-dist', 'y', '--builder-project'], 'cannot be used with'],
  ])('export %j', async (args, message) => {
    expect(await wirework('export', scratchFolder(GAME), ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test('any name gives a file name that no system refuses and no script reads as code', () => {
  const awkward = fc.constantFrom('resources', 'Electron', 'CON', '..', '-rf', 'icudtl.dat', '遊'.repeat(200), '');
  const property = fc.property(fc.oneof(awkward, fc.string(), fc.string({ unit: 'binary' })), (name) => {
    const { fileName, id } = appIdentity(name, {});
    expect(fileNameFault(fileName)).toBeUndefined();
    expect(fileName).not.toMatch(/^-|[$`'"&;%!(){}\\]|^(resources|electron|icudtl\.dat)$/i);
    expect(Buffer.byteLength(`${fileName} Helper (Renderer).app`)).toBeLessThan(256);
    expect(id).toMatch(/^game-[\da-f]{12}$/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a game with an id keeps its saves when it is renamed, and shares them with no namesake', () => {
  const idOf = (name, id) => appIdentity(name, { id }).id;
  expect(idOf('A', '1')).toBe(idOf('B', '1'));
  expect(new Set([idOf('A', '1'), idOf('A', '2'), idOf('A'), idOf('B')]).size).toBe(4);
});
