// Browsers give no events for a gamepad's buttons, so it is read afresh for each step, and nothing of it can stick.
import { GAMEPAD_BUTTONS, STICK_AXES, STICK_KEYS } from '#runtime/input/keys.ts';
import type { InputQueue } from './input-queue.ts';

type Pad = Pick<Gamepad, 'axes' | 'buttons'>;

export interface GamepadReading {
  readonly down: ReadonlySet<string>;
  readonly axes: Readonly<Record<string, number>>;
}

const STICK_PRESS = 0.5;
const GAMEPAD_KEYS = [...GAMEPAD_BUTTONS, ...STICK_KEYS.keys()];

/** A page that is not allowed gamepads has none. */
export function connectedGamepads(): Pad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return [];
  }
}

/** Several pads act as one, so that it does not matter which of them the player picks up. */
export function readGamepads(pads: readonly Pad[]): GamepadReading {
  const down = new Set<string>();
  const axes: Record<string, number> = {};
  const push = (axis: string, value = 0): void => {
    if (Math.abs(value) > Math.abs(axes[axis] ?? 0)) axes[axis] = value;
  };
  for (const pad of pads) {
    STICK_AXES.forEach((axis, index) => push(axis, (pad.axes[index] ?? 0) * (axis === 'Gamepad_LeftY' ? -1 : 1)));
    GAMEPAD_BUTTONS.forEach((key, index) => {
      if (pad.buttons[index]?.pressed) down.add(key);
      if (key.endsWith('Trigger')) push(`${key}Axis`, pad.buttons[index]?.value);
    });
  }
  for (const [key, [axis, sign]] of STICK_KEYS) if ((axes[axis] ?? 0) * sign >= STICK_PRESS) down.add(key);
  return { down, axes };
}

/** Queues the changes of the buttons, and gives the axes. Without the focus, all of them are at rest. */
export function pollGamepads(input: InputQueue, focused: boolean): GamepadReading['axes'] {
  const { down, axes } = readGamepads(focused ? connectedGamepads() : []);
  for (const key of GAMEPAD_KEYS) input.setKey(key, down.has(key));
  return axes;
}
