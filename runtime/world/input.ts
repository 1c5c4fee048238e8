import type { Vector2D } from '../math/types.ts';
import { deliverWidgetEvent, type WidgetEvent } from '../ui/user-widget.ts';
import type { Actor } from './actor.ts';
import { runConsoleCommand } from './console.ts';
import { ANY_KEY, keyLabel } from '../input/keys.ts';
import type { WallClock } from './wall-clock.ts';
import type { World } from './world.ts';

export interface KeyChange {
  /** Unreal's name for it: see `keyOfCode` and `keyOfMouseButton`. */
  readonly key: string;
  readonly down: boolean;
}

/** What the player did since the last step. The cursor and the viewport keep their values when left out. */
export interface StepInput {
  /** In the order in which they happened. */
  readonly keys?: readonly KeyChange[];
  /** Pixels from the top left of the viewport, or null once the cursor has left it. */
  readonly cursor?: Vector2D | null;
  /** Its width and height in pixels. */
  readonly viewport?: Vector2D;
  readonly widgetEvents?: readonly WidgetEvent[];
  /** Lines typed into the console. A shipping build has none. */
  readonly commands?: readonly string[];
  /** The time of day. When left out, the last one given runs on with game time. */
  readonly clock?: WallClock;
}

export interface InputState {
  readonly held: Set<string>;
  cursor: Vector2D | null;
  viewport: Vector2D;
  /** The actors that receive keys, in the order in which they began to. */
  readonly receivers: Set<Actor>;
  /** Actors with key events whose input nobody has turned on or off: most likely it was forgotten. */
  readonly undecided: Set<Actor>;
}

export const DEFAULT_VIEWPORT: Vector2D = { X: 1280, Y: 720 };

const KEY_EVENT = 'Event.Key';

export function emptyInputState(): InputState {
  return { held: new Set(), cursor: null, viewport: DEFAULT_VIEWPORT, receivers: new Set(), undecided: new Set() };
}

export function keyMethod(key: string, down: boolean): string {
  return `${KEY_EVENT}.${key}.${down ? 'Pressed' : 'Released'}`;
}

export function setInputEnabled(actor: Actor, enabled: boolean): void {
  const { receivers, undecided } = actor.world.state.input;
  undecided.delete(actor);
  receivers.delete(actor);
  if (enabled && !actor.destroyed) receivers.add(actor);
}

/** Called as an actor begins play. */
export function applyAutoReceiveInput(actor: Actor): void {
  const { receivers, undecided } = actor.world.state.input;
  if (actor.AutoReceiveInput !== 'Disabled') receivers.add(actor);
  else if (!receivers.has(actor) && hasKeyEvents(actor)) undecided.add(actor);
}

export function applyInput(world: World, given: StepInput): void {
  const { keys = [], cursor, viewport, widgetEvents = [], commands = [] } = given;
  const { input } = world.state;
  if (viewport && viewport.X > 0 && viewport.Y > 0) input.viewport = { X: viewport.X, Y: viewport.Y };
  if (cursor !== undefined) input.cursor = cursor && { X: cursor.X, Y: cursor.Y };
  if (!world.program.shipping) for (const line of commands) runConsoleCommand(world, line);
  for (const event of widgetEvents) deliverWidgetEvent(world, event);
  for (const { key, down } of keys) {
    // A held key repeats, and a key that was down before play began comes up.
    if (input.held.has(key) === down) continue;
    if (down) input.held.add(key);
    else input.held.delete(key);
    raiseKeyEvents(world, key, down);
  }
}

function raiseKeyEvents(world: World, key: string, down: boolean): void {
  const { receivers, undecided } = world.state.input;
  const methods = [keyMethod(key, down), keyMethod(ANY_KEY, down)];
  const listens = (actor: Actor): boolean => methods.some((method) => actor.class.methods.has(method));
  const isLevel = (actor: Actor): number => Number(actor.class.info.kind === 'level');
  const listeners = [...receivers]
    .filter(listens)
    .reverse()
    .sort((a, b) => isLevel(a) - isLevel(b));
  for (const actor of listeners) {
    for (const method of methods) if (receivers.has(actor)) actor.call(method, key);
  }
  if (!down) return;
  for (const actor of undecided) {
    if (!listens(actor) || listeners.some((other) => other.class === actor.class)) continue;
    undecided.delete(actor);
    world.report({
      severity: 'warning',
      asset: actor.class.name,
      message:
        `${keyLabel(key)} was pressed, but ${actor.name} does not receive input, so its key event did not fire. ` +
        'Set Auto Receive Input to Player 0 in its class defaults, or call Enable Input.',
    });
  }
}

function hasKeyEvents(actor: Actor): boolean {
  for (const method of actor.class.methods.keys()) if (method.startsWith(KEY_EVENT)) return true;
  return false;
}
