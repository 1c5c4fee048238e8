import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveToBrowser } from './browser-server.ts';
import { createHost } from './handler.ts';
import { findInstallation } from './installation.ts';
import { filesIn, LEVEL, scratchFolder, SETTINGS } from './testing/scratch-folder.ts';

const FILES = {
  'editor/index.html': 'editor',
  'private.txt': 'private',
  'game/wirework.json': SETTINGS,
  'game/content/Main.level.json': LEVEL,
};

async function startServer() {
  const folder = scratchFolder(FILES);
  const host = createHost(findInstallation(folder, { WIREWORK_HOME: scratchFolder() }));
  const id = new URLSearchParams(host.queryFor(join(folder, 'game'))).get('project');
  const server = await serveToBrowser(host.handle);
  onTestFinished(server.close);
  const { hostname, port, origin, pathname: base } = new URL(server.address);

  // Unlike fetch, this sends the path and the Host header exactly as they are given.
  const send = (path: string, headers = {}, body?: object) =>
    new Promise<{ status?: number; body: string }>((done, fail) => {
      request({ hostname, port, path, headers, method: body ? 'POST' : 'GET' }, async (response) =>
        done({ status: response.statusCode, body: await text(response) }),
      )
        .on('error', fail)
        .end(body && JSON.stringify(body));
    });
  const saving = (name: string, at = '') => ({
    id,
    work: {
      changes: { changed: [{ name, folder: at, asset: { kind: 'level' } }], deleted: [] },
      base: { changed: [], deleted: [name] },
    },
  });
  return { folder, hostname, port, origin, base, send, saving };
}

test('with the token, the page loads and saves on loopback', async () => {
  const { folder, hostname, origin, base, send, saving } = await startServer();
  expect(hostname).toBe('127.0.0.1');
  expect(await send(base)).toEqual({ status: 200, body: 'editor' });
  expect((await send(`${base}api/saveProject`, { origin }, saving('New'))).status).toBe(200);
  expect(filesIn(folder)).toHaveProperty(['game/content/New.level.json']);
});

test('a request without the token is refused', async () => {
  const { folder, send, saving } = await startServer();
  const { base: anotherToken } = await startServer();
  for (const base of ['/', anotherToken]) {
    expect((await send(base)).status).toBe(403);
    expect((await send(`${base}api/saveProject`, {}, saving('New'))).status).toBe(403);
  }
  expect(filesIn(folder)).toEqual(FILES);
});

test('a request from another origin or under another host name is refused, even with the token', async () => {
  const { folder, port, base, send, saving } = await startServer();
  const origins = ['http://example.test', 'null', 'http://127.0.0.1:1'].map((origin) => ({ origin }));
  for (const headers of [...origins, { host: `example.test:${port}` }]) {
    expect((await send(`${base}api/saveProject`, headers, saving('New'))).status).toBe(403);
  }
  expect(filesIn(folder)).toEqual(FILES);
});

test.each(['../private.txt', '..%2Fprivate.txt', '%2e%2e/private.txt', '..%5Cprivate.txt', '%00', '%'])(
  'the path %s outside the editor is refused',
  async (path) => {
    const { base, send } = await startServer();
    expect([400, 403, 404]).toContain((await send(base + path)).status);
  },
);

test('a save to a path outside the project is refused', async () => {
  const { folder, base, send, saving } = await startServer();
  for (const body of [saving('../../Out'), saving('Out', '../..'), saving('Out', folder)]) {
    expect((await send(`${base}api/saveProject`, {}, body)).status).toBe(400);
  }
  expect(filesIn(folder)).toEqual(FILES);
});
