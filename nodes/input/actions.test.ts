import { expect, test } from 'vitest';
import { edited } from '#authoring/edit.ts';
import { addStandardInput } from '#authoring/input/input-edits.ts';
import { playScript } from '#runtime/input/script-playback.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { library } from '../library.ts';
import { blueprint, node, play, print, problemsOf, testProject } from '../testing.ts';

const receiving = { values: { AutoReceiveInput: 'Player0' } };
const onAction = (action) => node('Event.EnhancedInputAction', {}, { action });
const printValue = (event, exec, pin) => event.on(exec, print(event.out(pin)));
const projectOf = (input, ...events) => ({ ...testProject(blueprint(receiving, ...events)), input });
const oneKey = (mapping, action = {}) => ({
  actions: [{ name: 'IA', ...action }],
  contexts: [{ name: 'IMC', active: true, mappings: [{ action: 'IA', key: 'E', ...mapping }] }],
});

async function printed(project, script) {
  const { world, prints } = await play(project);
  playScript(world, script);
  return prints;
}

test.each([
  [undefined, 2, 'Started Triggered Triggered Completed'],
  [{ type: 'down' }, 2, 'Started Triggered Triggered Completed'],
  [{ type: 'pressed' }, 3, 'Started Triggered Completed'],
  [{ type: 'released' }, 2, 'Started Ongoing Ongoing Triggered Completed'],
  [{ type: 'hold', seconds: 2 / 60 }, 4, 'Started Ongoing Ongoing Triggered Triggered Completed'],
  [{ type: 'hold', seconds: 2 / 60, oneShot: true }, 6, 'Started Ongoing Ongoing Triggered Completed'],
  [{ type: 'hold' }, 2, 'Started Ongoing Ongoing Canceled'],
  [{ type: 'tap' }, 1, 'Started Ongoing Triggered Completed'],
  [{ type: 'tap', seconds: 2 / 60 }, 5, 'Started Ongoing Ongoing Canceled'],
])('with the trigger %j, a key held for %i frames gives %s', async (trigger, to, expected) => {
  const event = onAction('IA');
  for (const pin of ['Started', 'Ongoing', 'Triggered', 'Completed', 'Canceled']) event.on(pin, print(pin));
  const rules = { triggers: trigger && [trigger] };
  for (const input of [oneKey(rules), oneKey({}, rules)]) {
    const prints = await printed(projectOf(input, event), [{ frame: 1, to, keys: ['E'] }, { frame: 9 }]);
    expect(prints.join(' ')).toBe(expected);
  }
});

test('Elapsed Seconds tells for how long the key was held', async () => {
  const project = projectOf(oneKey({}), printValue(onAction('IA'), 'Completed', 'ElapsedSeconds'));
  expect(await printed(project, [{ frame: 5, to: 34, keys: ['E'] }])).toEqual(['0.5']);
});

test('modifiers apply in order, those of the key before those of the action', async () => {
  const modifiers = [
    { type: 'scale', x: 2 },
    { type: 'swizzle', order: 'ZYX' },
  ];
  const input = oneKey({ modifiers }, { type: 'vector', modifiers: [{ type: 'negate', axes: 'Z' }] });
  const project = projectOf(input, printValue(onAction('IA'), 'Triggered', 'ActionValue'));
  expect(await printed(project, [{ frame: 1, keys: ['E'] }])).toEqual(['X=0.000 Y=0.000 Z=-2.000']);
});

test.each([
  ['IA_Move', { keys: ['W', 'Up', 'A'] }, 'X=-1.000 Y=1.000'],
  ['IA_Move', { keys: ['W', 'S', 'D'] }, 'X=1.000 Y=0.000'],
  ['IA_Move', { axes: { Gamepad_LeftY: 0.6 } }, 'X=0.000 Y=0.500'],
  ['IA_Move', { axes: { Gamepad_LeftY: 0.1 } }, 'X=0.000 Y=0.000'],
  ['IA_Look', { mouse: { X: 100, Y: -10 } }, 'X=7.000 Y=-0.700'],
  ['IA_Jump', { keys: ['Gamepad_FaceButton_Bottom'] }, 'true'],
])('in the standard set-up, %s reads %j as %s', async (action, entry, expected) => {
  const tick = node('Event.Tick').on('Then', print(node('Input.GetActionValue', {}, { action })));
  const project = edited(projectOf(undefined, tick), addStandardInput());
  expect((await printed(project, [{ frame: 1, ...entry }]))[0]).toBe(expected);
});

test('a context of higher priority takes a key over, but not while it is still held', async () => {
  const input = {
    actions: [{ name: 'IA_Enter' }, { name: 'IA_Leave' }],
    contexts: [
      { name: 'OnFoot', active: true, mappings: [{ action: 'IA_Enter', key: 'E' }] },
      { name: 'InCar', mappings: [{ action: 'IA_Leave', key: 'E' }] },
    ],
  };
  const car = { MappingContext: 'InCar' };
  const driving = () => print(node('Input.HasMappingContext', car));
  const project = projectOf(
    input,
    onAction('IA_Enter').on('Started', node('Input.AddMappingContext', { ...car, Priority: 1 }), driving()),
    onAction('IA_Leave').on('Started', node('Input.RemoveMappingContext', car), driving()),
  );
  const presses = [1, 11, 21].map((frame) => ({ frame, to: frame + 5, keys: ['E'] }));
  expect(await printed(project, presses)).toEqual(['true', 'false', 'true']);
});

test('an action mapping fires for its first press and last release, and a chord hides the plain key', async () => {
  const actionMappings = [
    { name: 'Back', keys: [{ key: 'S' }, { key: 'Down' }] },
    { name: 'Save', keys: [{ key: 'S', ctrl: true }] },
  ];
  const events = ['Back', 'Save'].map((action) =>
    node('Event.InputAction', {}, { action })
      .on('Pressed', print(`+${action}`))
      .on('Released', print(`-${action}`)),
  );
  const script = [
    { frame: 1, to: 3, keys: ['LeftShift', 'S'] },
    { frame: 2, to: 5, keys: ['Down'] },
    { frame: 8, keys: ['RightControl'] },
    { frame: 8, to: 9, keys: ['S'] },
  ];
  expect(await printed(projectOf({ actionMappings }, ...events), script)).toEqual(['+Back', '-Back', '+Save', '-Save']);
});

test('an axis mapping sums its scaled keys in every frame, after the dead zone of a stick', async () => {
  const axisMappings = [{ name: 'Forward', keys: [{ key: 'W' }, { key: 'S', scale: -0.5 }, { key: 'Gamepad_LeftY' }] }];
  const event = printValue(node('Event.InputAxis', {}, { axis: 'Forward' }), 'Then', 'AxisValue');
  const script = [
    { frame: 1, keys: ['W', 'S'] },
    { frame: 2, axes: { Gamepad_LeftY: 0.2 } },
    { frame: 3, axes: { Gamepad_LeftY: -0.625 } },
  ];
  expect(await printed(projectOf({ axisMappings }, event), script)).toEqual(['0.5', '0.0', '-0.5', '0.0']);
});

test('Mouse Y is positive upward, and follows its Axis Config', async () => {
  const event = printValue(node('Event.AxisKey', {}, { key: 'MouseY' }), 'Then', 'AxisValue');
  const project = projectOf({ axisConfig: [{ key: 'MouseY', sensitivity: 0.5 }] }, event);
  expect(await printed(project, [{ frame: 1, mouse: { Y: -10 } }])).toEqual(['5.0', '0.0']);
});

test("a tutorial's Turn and LookUp turn the view right and up", async () => {
  const axisMappings = [
    { name: 'Turn', keys: [{ key: 'MouseX' }] },
    { name: 'LookUp', keys: [{ key: 'MouseY', scale: -1 }] },
  ];
  const events = Object.entries({ Turn: 'Yaw', LookUp: 'Pitch' }).map(([axis, angle]) => {
    const event = node('Event.InputAxis', {}, { axis });
    return event.on('Then', node(`Pawn.AddController${angle}Input`, { Val: event.out('AxisValue') }));
  });
  const pawn = blueprint({ parent: 'Pawn', values: { AutoPossessPlayer: 'Player0' } }, ...events);
  const { world } = await play({ ...testProject(pawn), input: { axisMappings } });
  playScript(world, [{ frame: 1, mouse: { X: 200, Y: -100 } }]);
  expect(world.state.game.players[0].controlRotation).toMatchObject({
    Yaw: expect.closeTo(35),
    Pitch: expect.closeTo(17.5),
  });
});

test('a missing action is an error on its node, and a misspelt key is a warning', () => {
  expect(problemsOf(projectOf(oneKey({ key: 'Spacebar' }), onAction('IA_Gone')))).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('"Spacebar"') },
    { severity: 'error', node: 'n0', message: expect.stringContaining('IA_Gone') },
  ]);
});

test('the search offers events and values by name, and a pawn needs no Enable Input', () => {
  const project = {
    ...testProject(blueprint({ parent: 'Pawn' })),
    input: { ...oneKey({}), axisMappings: [{ name: 'Turn' }] },
  };
  const scope = buildSymbols(project, library).scope('BP_Test', 'EventGraph');
  const titles = [...library.nodes.values()].flatMap((each) =>
    [...(each.offers?.(scope) ?? [])].map(({ title }) => title),
  );
  expect(titles).toEqual(expect.arrayContaining(['IA', 'Get IA', 'Turn', 'Get Turn', 'Mouse X', 'Get Mouse X']));
  expect(library.nodes.get('Event.EnhancedInputAction').shape({ action: 'IA' }, scope).subtitle).toBeUndefined();
});
