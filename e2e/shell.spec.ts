// The built program as a whole: the page on its host, and the command line as a real process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { createProject } from '#host/project/create.ts';
import type { Project } from '#runtime/project/schema.ts';
import { DIST, expect, test } from './fixture.ts';

const nodes = {
  tick: { type: 'Event.Tick', next: { Then: 'print' } },
  print: { type: 'Debug.PrintString' },
};
const project: Project = {
  format: 1,
  name: 'Chatter',
  startLevel: 'Main',
  assets: { Main: { kind: 'level', graphs: { EventGraph: { kind: 'event', nodes } } } },
};

test('a reload opens the same project again', async ({ wirework }) => {
  const { page } = await wirework.open({ project });
  await expect(page).toHaveTitle(/Chatter/);
  await page.reload();
  await expect(page).toHaveTitle(/Chatter/);
});

test('the page cannot run a script that is not its own file', async ({ wirework }) => {
  wirework.allowErrors(/CSP violation|Content Security Policy/);
  const { page } = await wirework.open();
  const outcome = await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener('securitypolicyviolation', (event) => done(`blocked ${event.blockedURI}`));
        addEventListener('ran', () => done('ran'));
        document.head.append(
          Object.assign(document.createElement('script'), { text: 'dispatchEvent(new Event("ran"))' }),
        );
      }),
  );
  expect(outcome).toBe('blocked inline');
});

test('a closed pipe ends an endless run without an error', async ({ wirework }) => {
  const folder = join(wirework.home, 'game');
  createProject(folder, project);
  const run = spawn(process.execPath, [
    join(DIST, 'cli.js'),
    'run',
    folder,
    '--frames',
    String(Number.MAX_SAFE_INTEGER),
  ]);
  run.stdout.once('data', () => run.stdout.destroy());
  const [stderr, [code]] = await Promise.all([text(run.stderr), once(run, 'exit')]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
});

test('where Electron cannot start, edit says so in one line and serves a browser', async ({ wirework }) => {
  const [app, electron] = [join(wirework.home, 'app'), join(wirework.home, 'node_modules', 'electron')];
  for (const part of ['cli.js', 'chunks', 'package.json', 'editor/index.html']) {
    await cp(join(DIST, part), join(app, part), { recursive: true });
  }
  // Stand-ins: a binary that cannot be run, and a browser that does not exist.
  await mkdir(join(electron, 'dist'), { recursive: true });
  await writeFile(join(electron, 'path.txt'), 'electron');
  await writeFile(join(electron, 'dist', 'electron'), '');
  const env = { ...process.env, WIREWORK_HOME: wirework.home, BROWSER: join(wirework.home, 'browser') };

  const edit = spawn(process.execPath, [join(app, 'cli.js'), 'edit'], { env });
  const stderr = text(edit.stderr);
  try {
    const [address] = await once(createInterface(edit.stdout), 'line');
    expect(await (await fetch(address)).text()).toContain('<title>Wirework</title>');
  } finally {
    edit.kill();
  }
  expect(await stderr).toBe('Electron is not available here, so the editor opens in your browser.\n');
});
