import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createHost } from './handler.ts';
import { findInstallation } from './installation.ts';
import { filesIn, GAME, LEVEL, scratchFolder, SETTINGS } from './testing/scratch-folder.ts';

const SAMPLE = {
  'samples/pond/wirework.json': '{"format":1,"name":"Duck Pond"}',
  'samples/pond/README.md': '# Duck Pond\n\nFeed the\nducks.\n\nMore.',
  'samples/pond/content/Main.level.json': LEVEL,
};
const settingsChange = (settings: object) => ({ settings, changed: [], deleted: [] });
const RENAME = { changes: settingsChange({ format: 1, name: 'Renamed' }), base: settingsChange(JSON.parse(SETTINGS)) };

function startHost() {
  const appFolder = scratchFolder({ ...SAMPLE, 'package.json': '{"version":"1.2.3"}', 'editor/index.html': 'editor' });
  const installation = findInstallation(appFolder, { WIREWORK_HOME: scratchFolder() });
  const host = createHost(installation);
  const send = (route: string, body: string) =>
    host.handle(new Request(`wirework://editor/api/${route}`, { method: 'POST', body }));
  const ask = async (route: string, request = {}) => (await send(route, JSON.stringify(request))).json();
  return { ...installation, host, send, ask };
}

test('the page is served under a policy that allows WebAssembly and no eval', async () => {
  const response = await startHost().host.handle(new Request('wirework://editor/?project=1'));
  expect(await response.text()).toBe('editor');
  expect(response.headers.get('Content-Security-Policy')).toContain(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval';",
  );
});

test('a new project opens, saves, keeps its view and is listed as recent', async () => {
  const { ask } = startHost();
  const { projectsFolder } = await ask('info');
  const { id, path, project } = await ask('createProject', { name: 'My Game', parentFolder: projectsFolder });
  expect(path).toBe(join(projectsFolder, 'My Game'));
  expect(project).toMatchObject({ name: 'My Game', assets: { Main: { kind: 'level' } } });

  const asset = { kind: 'struct', future: 1 };
  const changes = { changed: [{ name: 'S', folder: 'Data', asset }], deleted: [] };
  await ask('saveProject', { id, work: { changes, base: { changed: [], deleted: ['S'] } } });
  const saved = filesIn(path);
  await ask('saveViewState', { id, viewState: { tab: 'S' } });
  expect(filesIn(path)).toEqual(saved);
  expect(await ask('readProject', { id })).toMatchObject({
    project: { folders: { S: 'Data' }, assets: { S: asset } },
    viewState: { tab: 'S' },
  });

  expect(await ask('recentProjects')).toMatchObject([{ name: 'My Game', path, missing: false }]);
  rmSync(path, { recursive: true });
  expect(await ask('recentProjects')).toMatchObject([{ missing: true }]);
  expect(await ask('forgetRecentProject', { path })).toEqual([]);
});

test('an imported bundle becomes a project', async () => {
  const project = { format: 1, name: 'Old', future: 1, folders: { L: 'Maps' }, assets: { L: { kind: 'level' } } };
  const opened = await startHost().ask('createProject', {
    name: 'N',
    parentFolder: scratchFolder(),
    from: { project },
  });
  expect(opened.project).toEqual({ ...project, name: 'N' });
});

test.each([
  ['Taken', 'not empty'],
  ['../Up', "cannot be a project's name"],
])('a project cannot be made as %s', async (name, words) => {
  const files = { 'Taken/notes.txt': 'mine' };
  const parentFolder = scratchFolder(files);
  expect((await startHost().ask('createProject', { name, parentFolder })).message).toContain(words);
  expect(filesIn(parentFolder)).toEqual(files);
});

test('opening a sample makes a new copy each time', async () => {
  const { ask, appFolder, projectsFolder } = startHost();
  expect(await ask('samples')).toEqual([{ id: 'pond', name: 'Duck Pond', description: 'Feed the ducks.' }]);
  const first = await ask('openSample', { sample: 'pond' });
  const second = await ask('openSample', { sample: 'pond' });
  expect([first.path, second.path]).toEqual(['Duck Pond', 'Duck Pond 2'].map((name) => join(projectsFolder, name)));
  const base = settingsChange({ format: 1, name: 'Duck Pond' });
  expect(await ask('saveProject', { id: first.id, work: { ...RENAME, base } })).toBeNull();
  expect(filesIn(appFolder)).toMatchObject(SAMPLE);
});

test('a save reaches only the project whose id it gives', async () => {
  const { ask, send } = startHost();
  const [first, second] = [scratchFolder(GAME), scratchFolder(GAME)];
  const { id } = await ask('openProject', { path: first });
  await ask('openProject', { path: second });
  await ask('saveProject', { id, work: RENAME });
  expect(readFileSync(join(first, 'wirework.json'), 'utf8')).toContain('Renamed');
  expect((await send('saveProject', JSON.stringify({ id: second, work: RENAME }))).status).toBe(404);
  expect(filesIn(second)).toEqual(GAME);
});

test('a bundle opens from the page only once the user has named it', async () => {
  const { ask, host } = startHost();
  const path = join(scratchFolder({ 'game.json': '{"format":1,"name":"G","assets":{}}' }), 'game.json');
  expect((await ask('openProject', { path })).message).toContain("is not a project's folder");
  host.queryFor(path);
  expect((await ask('openProject', { path })).project.name).toBe('G');
});

test('a folder listing names folders, marks projects and hides files', async () => {
  const path = scratchFolder({ 'a/wirework.json': '', 'B/x': '', '.hidden/x': '', 'notes.txt': '' });
  expect((await startHost().ask('listFolder', { path })).folders).toEqual([
    { name: 'a', path: join(path, 'a'), isProject: true },
    { name: 'B', path: join(path, 'B'), isProject: false },
  ]);
});

test.each([
  ['openProject', '{', 400],
  ['openProject', '{"path":3}', 400],
  ['constructor', '{}', 404],
])('%s with %s is refused', async (route, body, status) => {
  expect((await startHost().send(route, body)).status).toBe(status);
});
