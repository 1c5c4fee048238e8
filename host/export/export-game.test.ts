import * as fs from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { beginPlay, blueprint, node, play, print, testProject } from '#nodes/testing.ts';
import { runCommandLine } from '../cli/program.ts';
import { createHost } from '../handler.ts';
import { installationWithPlayer } from '../testing/exports.ts';
import { filesIn, GAME, scratchFolder } from '../testing/scratch-folder.ts';
import { exportGame } from './export-game.ts';
import { advancing } from './task.ts';
import { webTarget } from './web.ts';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});

const HELLO = testProject(blueprint({}, beginPlay(print('Hello'))));

function exporter(files = {}) {
  const parent = scratchFolder(files);
  const location = { kind: 'folder', path: parent };
  const order = { location, target: webTarget, installation: installationWithPlayer(), shipping: false };
  const run = (project = HELLO, changes = {}, advance = async () => {}) =>
    exportGame({ ...order, loaded: { project, problems: [] }, folder: join(parent, 'web'), ...changes }, advance);
  const everything = () => [fs.readdirSync(parent, { recursive: true }), filesIn(parent)];
  return { parent, run, everything, read: (file) => fs.readFileSync(join(parent, file)) };
}

test('the folder and the zip hold the same game, with its notices', async () => {
  const { parent, run, read } = exporter();
  await run();
  expect(fs.readdirSync(parent)).toEqual(['web', 'web.zip']);
  const zipped = Object.entries(unzipSync(read('web.zip')));
  expect(zipped).toHaveLength(6);
  for (const [path, bytes] of zipped) expect(Buffer.from(bytes)).toEqual(read(`web/${path}`));
  expect(String(read('web/THIRD-PARTY-NOTICES.txt'))).toBe('notices');
  expect((await play(JSON.parse(String(read('web/game.json'))))).prints).toEqual(['Hello']);
});

test('a shipping game holds no word of its Print Strings', async () => {
  const { run, read } = exporter();
  await run(HELLO, { shipping: true });
  expect(String(read('web/game.json'))).not.toContain('Hello');
  expect((await play(JSON.parse(String(read('web/game.json'))), { shipping: true })).prints).toEqual([]);
});

test('a shipping game loses the text that only a Print String reads, and keeps what the game also reads', async () => {
  const shared = node('String.Append', { A: 'Kept', B: 'Too' });
  const appended = node('String.Append', { A: 'Secret', B: shared });
  const formatted = node('Text.Format', { Who: appended }, { format: 'Cheat for {Who}' });
  const steps = beginPlay(print(formatted), print('Vault'), node('SaveGame.DeleteInSlot', { SlotName: shared }));
  const { run, read } = exporter();
  const project = testProject(blueprint({}, steps), { Vault: { kind: 'level' } });
  const wordsIn = async (shipping) => {
    await run(project, { shipping });
    return ['Kept', 'Secret', 'Cheat', 'Vault'].filter((word) => read('web/game.json').includes(word));
  };
  expect(await wordsIn(false)).toHaveLength(4);
  expect(await wordsIn(true)).toEqual(['Kept']);
});

test("a game's name stays text in its page", async () => {
  const { run, read } = exporter();
  await run({ ...HELLO, name: '</title><b>"Q&A"' });
  expect(String(read('web/index.html'))).toContain('<title>&#60;/title&#62;&#60;b&#62;&#34;Q&#38;A&#34;</title>');
  expect(String(read('web/index.html'))).not.toContain('<b>');
});

test('the icon is a file, and is not in the game twice', async () => {
  const { run, read } = exporter();
  const T_Icon = { kind: 'texture', width: 1, height: 1, mediaType: 'image/png', data: btoa('pixels') };
  const { leftOut } = await run({ ...HELLO, packaging: { icon: 'T_Icon' }, assets: { ...HELLO.assets, T_Icon } });
  expect(String(read('web/icon.png'))).toBe('pixels');
  expect(String(read('web/game.json'))).not.toContain(T_Icon.data);
  expect(leftOut).toEqual([]);
});

test.each([
  [testProject(blueprint({}, beginPlay(node('No.Such')))), { graph: 'EventGraph', node: expect.any(String) }],
  [{ ...HELLO, startLevel: undefined }, { message: expect.stringContaining('no start level') }],
  [{ ...HELLO, packaging: { icon: 'T_Gone' } }, { message: expect.stringContaining('T_Gone') }],
  [{ ...HELLO, packaging: { alwaysInclude: ['Gone'] } }, { message: expect.stringContaining('Always Include') }],
])('a project with errors is refused with the list: %#', async (project, problem) => {
  const { parent, run } = exporter();
  await expect(run(project)).rejects.toMatchObject({ problems: [problem] });
  expect(fs.readdirSync(parent)).toEqual([]);
});

describe('what is there already', () => {
  test('an earlier export is replaced, and what the user added to it stays', async () => {
    const { parent, run, read } = exporter();
    await run();
    fs.writeFileSync(join(parent, 'web/CNAME'), 'mine');
    const installation = installationWithPlayer();
    fs.writeFileSync(join(installation.appFolder, 'player/player.js'), 'newer');
    await run({ ...HELLO, name: 'Second' }, { installation });
    expect(String(read('web/CNAME'))).toBe('mine');
    expect(String(read('web/index.html'))).toContain('Second');
    expect(fs.readdirSync(join(parent, 'web')).filter((name) => name.startsWith('player'))).toHaveLength(1);
  });

  test.each([
    { 'web/index.html': 'mine' },
    { 'web/notes.txt': 'mine', 'web/.wirework-export.json': '{}' },
    { web: 'a file' },
    { 'web.zip': 'no zip' },
    { 'web.zip': zipSync({ 'index.html': new Uint8Array(1) }) },
    { 'web.zip/notes.txt': 'a folder' },
  ])('is left alone if no export made it: %#', async (files) => {
    const { run, everything } = exporter(files);
    const before = everything();
    await expect(run()).rejects.toThrow('is not an earlier export');
    expect(everything()).toEqual(before);
  });

  test('a zip that the user has added to is theirs', async () => {
    const { parent, run, read } = exporter();
    await run();
    fs.writeFileSync(join(parent, 'web.zip'), zipSync({ ...unzipSync(read('web.zip')), mine: new Uint8Array(1) }));
    await expect(run()).rejects.toThrow('is not an earlier export');
  });

  test("the project's own folders are refused", async () => {
    const { parent, run } = exporter();
    await expect(run(HELLO, { folder: join(parent, 'content/web') })).rejects.toThrow("project's own files");
  });
});

describe('an export that does not finish changes nothing', () => {
  test('cancelled at any step', async () => {
    const { run, everything } = exporter();
    const steps = [];
    await run(HELLO, {}, async (_, done) => void steps.push(done));
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
    expect([steps[0], steps.at(-1)]).toEqual([0, 1]);
    const before = everything();
    for (let last = 0; last < steps.length; last++) {
      let step = 0;
      const cancelling = new AbortController();
      const advance = advancing(cancelling.signal, () => step++ === last && cancelling.abort());
      await expect(run({ ...HELLO, name: 'Second' }, {}, advance)).rejects.toThrow('cancelled');
      expect(everything()).toEqual(before);
    }
  });

  test('failing at any move', async () => {
    const { run, everything } = exporter();
    const rename = vi.mocked(fs.renameSync);
    const real = rename.getMockImplementation();
    await run();
    rename.mockClear();
    await run();
    const [moves, before] = [rename.mock.calls.length, everything()];
    expect(moves).toBeGreaterThan(4);
    for (let failing = 0; failing < moves; failing++) {
      for (let move = 0; move < failing; move++) rename.mockImplementationOnce(real);
      rename.mockImplementationOnce(() => {
        throw Object.assign(new Error(), { code: 'EBUSY' });
      });
      await expect(run({ ...HELLO, name: 'Second' })).rejects.toThrow('Another program is using the file');
      expect(everything()).toEqual(before);
    }
  });
});

test('the command exports, and says what it left out', async () => {
  const folder = scratchFolder({ ...GAME, 'content/S_Spare.struct.json': '{"kind":"struct"}' });
  let output = '';
  const say = (text) => (output += text);
  const terminal = { installation: installationWithPlayer(), print: say, complain: say };
  const wirework = (...args) => runCommandLine(['export', folder, ...args], terminal);
  expect(await wirework('--web', join(folder, 'out/web/'), '--shipping')).toBe(0);
  expect(output).toMatch(/Game \(Shipping\).*web\.zip\n.*nothing uses them: S_Spare/);
  expect(await wirework('--web', 'a', '--json', 'b')).toBe(2);
  expect(await wirework('--shipping', '--json', '-')).toBe(2);
  fs.writeFileSync(join(folder, 'content/S_Spare.struct.json'), '{');
  expect(await wirework('--web', join(folder, 'out/web'))).toBe(1);
  expect(output).toContain('S_Spare.struct.json:1');
});

test('the editor exports into a folder named for the game, can cancel, and is served the result', async () => {
  const host = createHost(installationWithPlayer());
  const id = new URLSearchParams(host.queryFor(scratchFolder(GAME))).get('project');
  const get = (path) => host.handle(new Request(`wirework://editor/exported/${id}/${path}`));
  const ask = async (route, body = {}) => {
    const init = { method: 'POST', body: JSON.stringify({ id, ...body }) };
    return (await host.handle(new Request(`wirework://editor/api/${route}`, init))).json();
  };
  const parentFolder = scratchFolder();
  const request = { project: { ...HELLO, name: '../Q: A?' }, target: 'web', shipping: false, parentFolder };

  const cancelled = ask('exportGame', request);
  while (!(await ask('exportProgress')));
  expect((await ask('exportGame', request)).message).toContain('already');
  await ask('cancelExport');
  expect((await cancelled).message).toContain('cancelled');
  expect((await get('index.html')).status).toBe(404);

  await ask('exportGame', request);
  expect(fs.readdirSync(parentFolder)).toEqual(['Q A-web', 'Q A-web.zip']);
  expect((await get('index.html')).headers.get('Content-Security-Policy')).toContain("frame-ancestors 'self'");
  expect((await get('..%2FQ A-web.zip')).status).toBe(403);
});
