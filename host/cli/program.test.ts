import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { blueprint, functionGraph, get, print, testProject } from '#nodes/testing.ts';
import { wirework } from '../testing/command-line.ts';
import { filesIn, GAME, scratchFolder } from '../testing/scratch-folder.ts';

const levelWith = (nodes: object) =>
  JSON.stringify({ kind: 'level', graphs: { EventGraph: { kind: 'event', nodes } } });
const printOn = (event: string, text: string) => ({
  [text]: { type: `Event.${event}`, next: { Then: `print ${text}` } },
  [`print ${text}`]: { type: 'Debug.PrintString', values: { InString: text } },
});
const talkingGame = () =>
  scratchFolder({
    ...GAME,
    'content/Main.level.json': levelWith({ ...printOn('Tick', 'tick'), ...printOn('EndPlay', 'end') }),
    'content/Other.level.json': levelWith(printOn('BeginPlay', 'other')),
  });

describe('usage', () => {
  test.each(['new', 'edit', 'run', 'check', 'nodes', 'export'])('%s has help', async (command) => {
    const stdout = expect.stringContaining(`Usage: wirework ${command}`);
    expect(await wirework(command, '--help')).toEqual({ code: 0, stdout, stderr: '' });
  });

  test.each([
    ['', 'Usage:'],
    ['fly', "unknown command 'fly'"],
    ['run', 'missing required argument'],
    ['run game --frames 1.5', 'whole number'],
    ['run game --clock tomorrow', 'ISO 8601'],
    ['export game', '--json'],
    ['new game --template none', 'The templates are: blank'],
    ['edit --asset Main', '--asset needs a project'],
  ])('"%s" is wrong usage', async (line, words) => {
    const args = line.split(' ').filter(Boolean);
    expect(await wirework(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
  });

  test.each(['run', 'check', 'edit'])('%s says in one line that a project is missing', async (command) => {
    const stderr = expect.stringMatching(/^error: There is no project at .*\n$/);
    expect(await wirework(command, join(scratchFolder(), 'none'))).toEqual({ code: 1, stdout: '', stderr });
  });
});

describe('new', () => {
  test('makes a project that checks and runs', async () => {
    const folder = join(scratchFolder(), 'My Game');
    expect((await wirework('new', folder)).code).toBe(0);
    expect(JSON.parse(filesIn(folder)['wirework.json']!).name).toBe('My Game');
    expect(await wirework('check', folder)).toEqual({ code: 0, stdout: '0 errors, 0 warnings\n', stderr: '' });
    expect(await wirework('run', folder)).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  test('--template copies a sample under the new name', async () => {
    const folder = join(scratchFolder(), 'Mine');
    await wirework('new', folder, '--template', 'shooting-gallery');
    const { name, assets } = JSON.parse((await wirework('export', folder, '--json', '-')).stdout);
    expect(name).toBe('Mine');
    expect(Object.keys(assets).length).toBeGreaterThan(1);
    expect((await wirework('check', folder)).code).toBe(0);
  });

  test('leaves a folder that is in use alone', async () => {
    const folder = scratchFolder(GAME);
    expect(await wirework('new', folder)).toMatchObject({ code: 1, stderr: expect.stringContaining('not empty') });
    expect(filesIn(folder)).toEqual(GAME);
  });
});

describe('check', () => {
  test('reports broken JSON, a missing asset and an unknown node together, each with its file', async () => {
    const files = {
      ...GAME,
      'content/Broken.level.json': '{\n  "kind": level\n}',
      'content/Main.level.json': '{"kind":"level","actors":[{"name":"Door","class":"BP_Gone"}]}',
      'content/Maps/Odd.level.json': levelWith({ k3f9: { type: 'Future.Node' } }),
    };
    const folder = scratchFolder(files);
    const { code, stdout, stderr } = await wirework('check', folder);
    expect({ code, stdout }).toEqual({ code: 1, stdout: '3 errors, 0 warnings\n' });
    expect(stderr).toContain('error: content/Broken.level.json:2:11: ');
    expect(stderr).toMatch(/error: content\/Main.level.json: Main > Door.*BP_Gone/);
    expect(stderr).toMatch(/error: content\/Maps\/Odd.level.json: Odd > EventGraph > .*k3f9.*Future.Node/);
    expect(filesIn(folder)).toEqual(files);
  });
});

describe('run', () => {
  test('plays the frames and then ends play', async () => {
    expect(await wirework('run', talkingGame(), '--frames', '2')).toEqual({
      code: 0,
      stdout: 'tick\ntick\nend\n',
      stderr: '',
    });
  });

  test('--level chooses the level, and lists them if there is no such one', async () => {
    expect((await wirework('run', talkingGame(), '--level', 'Other')).stdout).toBe('other\n');
    const stderr = expect.stringContaining('Main, Other');
    expect(await wirework('run', talkingGame(), '--level', 'None')).toMatchObject({ code: 2, stderr });
  });

  test('--hash ends with a line that depends on the seed and the frames, and on nothing else', async () => {
    const hash = async (...args: string[]) =>
      (await wirework('run', talkingGame(), '--hash', ...args)).stdout.trimEnd().split('\n').at(-1);
    expect(await hash()).toMatch(/^[0-9a-f]{8,}$/);
    expect(await hash('--seed', '7')).toBe(await hash('--seed', '7'));
    expect(new Set([await hash(), await hash('--seed', '7'), await hash('--frames', '1')]).size).toBe(3);
  });

  test('--exec runs console commands in the first frame', async () => {
    const Say = functionGraph({ exec: true, inputs: [{ name: 'Words', type: 'string' }] }, () => [print(get('Words'))]);
    const game = join(
      scratchFolder({ 'game.json': JSON.stringify(testProject(blueprint({ graphs: { Say } }))) }),
      'game.json',
    );
    expect((await wirework('run', game, '--frames', '3', '--exec', 'say one', 'say two')).stdout).toBe('one\ntwo\n');
  });

  test('Now reads --clock in its zone, and otherwise the real time', async () => {
    const nodes = {
      start: { type: 'Event.BeginPlay', next: { Then: 'print' } },
      print: { type: 'Debug.PrintString', wires: { InString: 'text.ReturnValue' } },
      text: { type: 'String.From', wires: { Value: 'now.ReturnValue' } },
      now: { type: 'DateTime.Now' },
    };
    const game = scratchFolder({ ...GAME, 'content/Main.level.json': levelWith(nodes) });
    expect((await wirework('run', game, '--clock', '2024-03-09T14:05:00+01:00')).stdout).toBe('2024.03.09-14.05.00\n');
    const year = new Date().getFullYear();
    expect(parseInt((await wirework('run', game)).stdout)).toBeGreaterThanOrEqual(year);
  });

  test('--shipping leaves out Print String', async () => {
    expect(await wirework('run', talkingGame(), '--shipping')).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  test('does not play a project with a broken file', async () => {
    const files = { ...filesIn(talkingGame()), 'content/Bad.struct.json': '{' };
    expect(await wirework('run', scratchFolder(files))).toMatchObject({ code: 1, stdout: '' });
  });
});

test('nodes lists the same library as text and as JSON', async () => {
  const nodes = JSON.parse((await wirework('nodes', '--json')).stdout);
  expect(nodes).toContainEqual(
    expect.objectContaining({ type: 'Flow.Branch', title: 'Branch', pins: expect.anything() }),
  );
  expect((await wirework('nodes')).stdout.trimEnd().split('\n')).toHaveLength(nodes.length);
});

describe('export --json', () => {
  test('writes a bundle that plays the same, and can replace it', async () => {
    const [folder, bundle] = [talkingGame(), join(scratchFolder(), 'game.json')];
    expect((await wirework('export', scratchFolder(GAME), '--json', bundle)).code).toBe(0);
    expect((await wirework('export', folder, '--json', bundle)).code).toBe(0);
    expect(await wirework('run', bundle, '--hash')).toEqual(await wirework('run', folder, '--hash'));
    expect((await wirework('export', bundle, '--json', '-')).stdout).toBe(filesIn(join(bundle, '..'))['game.json']);
  });

  test.each(['wirework.json', 'content/All.level.json', 'notes.txt'])('does not write over %s', async (file) => {
    const files = { ...GAME, 'notes.txt': 'mine' };
    const folder = scratchFolder(files);
    expect((await wirework('export', folder, '--json', join(folder, file))).code).toBe(1);
    expect(filesIn(folder)).toEqual(files);
  });

  test('refuses rather than drop a broken asset', async () => {
    const run = await wirework('export', scratchFolder({ ...GAME, 'content/Bad.struct.json': '{' }), '--json', '-');
    expect(run).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('content/Bad.struct.json:1:') });
  });
});

test('edit names the assets when --asset finds none', async () => {
  const run = await wirework('edit', scratchFolder(GAME), '--asset', 'BP_None', '--no-open');
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining('Its assets are: Main') });
});
