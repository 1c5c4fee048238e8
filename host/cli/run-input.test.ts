import { join } from 'node:path';
import { expect, test } from 'vitest';
import { beginPlay, blueprint, node, print, testProject } from '#nodes/testing.ts';
import { wirework } from '../testing/command-line.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';

const any = node('Event.Key', {}, { key: 'AnyKey' });
const menu = node('Widget.Create', {}, { class: 'WBP_Menu' });
const project = testProject(
  blueprint(
    { values: { AutoReceiveInput: 'Player0' } },
    beginPlay(menu, node('Widget.AddToViewport', { Target: menu })),
    any.on('Pressed', print(any.out('Key'))).on('Released', print(node('Input.GetMousePosition').out('LocationX'))),
  ),
  {
    WBP_Menu: blueprint(
      { parent: 'UserWidget', components: [{ name: 'Start', type: 'Button' }] },
      node('Event.Bound', {}, { variable: 'Start', dispatcher: 'OnClicked' }).on('Then', print('clicked')),
    ),
  },
);

function run(script, ...flags) {
  const folder = scratchFolder({ 'game.json': JSON.stringify(project), 'play.json': script });
  return wirework('run', join(folder, 'game.json'), '--input', join(folder, 'play.json'), ...flags);
}

test('a script holds keys, moves the cursor, turns the wheel and clicks buttons by name', async () => {
  const script = `\uFEFF[\r
    {"frame": 1, "to": 5, "keys": ["W"]},
    {"frame": 3, "cursor": {"X": 40}, "click": "WBP_Menu.Start"},
    {"frame": 9, "wheel": -1}, // one notch down
  ]`;
  expect(await run(script)).toMatchObject({ stdout: 'W\nclicked\n40.0\nMouseScrollDown\n40.0\n', stderr: '' });
});

test.each([
  ['{"frame": 2, "keys": ["Space"]}', 'Did you mean "SpaceBar"?'],
  ['{"frame": 2, "key": "W"}', '"key"'],
  ['{"frame": 0}', 'at least 1'],
  ['{"frame": 5, "to": 2}', 'before frame 5'],
  ['{"frame": 5, "axes": {"Gamepad_LeftX": 50}}', 'from -1 to 1'],
])('%s is refused with its line', async (entry, advice) => {
  const { stdout, stderr } = await run(`[\n{"frame": 1, "keys": ["W"]},\n${entry}\n]`);
  expect(stdout).toBe('');
  expect(stderr).toContain('play.json:3');
  expect(stderr).toContain(advice);
});

test('a click on a missing button, and a script that outlasts the run, are warned of', async () => {
  const { stderr } = await run('[{"frame": 1, "to": 20, "click": "Quit"}]', '--frames', '10');
  expect(stderr).toMatch(/Raise --frames.*clicks Quit in frame 1.*WBP_Menu\.Start/s);
});
