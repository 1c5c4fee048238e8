// What a player's keys and axes read as in this step. In the UI Only mode the game sees them all at rest.
import type { Vector } from '../math/types.ts';
import type { AxisConfig, InputSettings } from '../project/input-schema.ts';
import { MODIFIER_KEYS, type ModifierKey } from './binding.ts';
import { ANY_KEY, MOUSE_AXES, PAIRED_AXES, SINGLE_AXES, STICK_AXES } from './keys.ts';
import type { PlayerInput } from './state.ts';

/** Unreal's. With the controller's scale of 2.5, a pixel turns the view by 0.175 degrees. */
const MOUSE_SENSITIVITY = 0.07;
const STICK_DEAD_ZONE = 0.25;

const NO_SETTINGS: InputSettings = {};

export function settingsOf({ controller }: PlayerInput): InputSettings {
  return controller.world.program.settings.input ?? NO_SETTINGS;
}

export function defaultAxisConfig(key: string | undefined): Required<Omit<AxisConfig, 'key'>> {
  return {
    deadZone: STICK_AXES.includes(key ?? '') ? STICK_DEAD_ZONE : 0,
    sensitivity: key === 'MouseX' || key === 'MouseY' ? MOUSE_SENSITIVITY : 1,
    exponent: 1,
    invert: false,
  };
}

export function isDown({ mode, held }: PlayerInput, key: string): boolean {
  return mode !== 'UIOnly' && (key === ANY_KEY ? held.size > 0 : held.has(key));
}

export function wasJust(player: PlayerInput, change: 'pressed' | 'released', key: string): boolean {
  return player.mode !== 'UIOnly' && (key === ANY_KEY ? player[change].size > 0 : player[change].has(key));
}

export function areHeld({ held }: PlayerInput, modifiers: readonly ModifierKey[]): boolean {
  return modifiers.every((name) => held.has(`Left${MODIFIER_KEYS[name]}`) || held.has(`Right${MODIFIER_KEYS[name]}`));
}

/** The single axes of a 2D key, or the key itself. */
export function partsOf(key: string): readonly string[] {
  return PAIRED_AXES.get(key) ?? [key];
}

/** An axis after its Axis Config, or 1 for a button that is down or was tapped in this step. A 2D key gives its X. */
export function keyValue(player: PlayerInput, key: string): number {
  const axis = partsOf(key)[0]!;
  const raw = rawValue(player, axis);
  if (raw === 0 || !SINGLE_AXES.includes(axis)) return raw;
  const chosen = settingsOf(player).axisConfig?.find((config) => config.key === axis);
  const { deadZone, sensitivity, exponent, invert } = { ...defaultAxisConfig(axis), ...chosen };
  if (Math.abs(raw) <= deadZone || deadZone >= 1) return 0;
  const size = ((Math.abs(raw) - deadZone) / (1 - deadZone)) ** exponent;
  return size * Math.sign(raw) * sensitivity * (invert ? -1 : 1);
}

export function keyVector(player: PlayerInput, key: string, read = keyValue): Vector {
  const [X = 0, Y = 0] = partsOf(key).map((part) => read(player, part));
  return { X, Y, Z: 0 };
}

/** For input actions, which have modifiers of their own for a gamepad's dead zone. */
export function actionKeyVector(player: PlayerInput, key: string): Vector {
  return keyVector(player, key, MOUSE_AXES.includes(partsOf(key)[0]!) ? keyValue : rawValue);
}

export function axisMappingValue(player: PlayerInput, name: string, consumed?: ReadonlySet<string>): number {
  let sum = 0;
  for (const { key, scale = 1 } of settingsOf(player).axisMappings?.find((axis) => axis.name === name)?.keys ?? [])
    if (key && !consumed?.has(partsOf(key)[0]!)) sum += keyValue(player, key) * scale;
  return sum;
}

function rawValue(player: PlayerInput, key: string): number {
  if (player.mode === 'UIOnly') return 0;
  return player.axes.get(key) ?? Number(isDown(player, key) || wasJust(player, 'pressed', key));
}
