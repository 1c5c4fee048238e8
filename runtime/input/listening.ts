// What the three kinds of input event have in common: when they listen, to which keys, and what they owe.
import type { Chord } from '../project/input-schema.ts';
import type { Actor } from '../world/actor.ts';
import { modifiersOf, type InputBinding, type ModifierKey } from './binding.ts';
import { areHeld, partsOf, settingsOf } from './devices.ts';
import { receives } from './receivers.ts';
import type { Hold, PlayerInput } from './state.ts';

export interface Listener {
  readonly actor: Actor;
  readonly id: string;
  readonly binding: InputBinding;
}

export interface BoundKey {
  readonly key: string;
  readonly modifiers: readonly ModifierKey[];
}

export function listenersIn(actor: Actor): Listener[] {
  return Array.from(actor.class.inputBindings, ([id, binding]) => ({ actor, id, binding }));
}

export function canRun({ actor, binding }: Listener): boolean {
  return !actor.destroyed && (!actor.world.paused || binding.executeWhenPaused);
}

/** Ask just before each event, since the one before it may have changed the answer. */
export function isListening(player: PlayerInput, listener: Listener): boolean {
  return player.mode !== 'UIOnly' && canRun(listener) && receives(player, listener.actor);
}

/** Those whose modifier keys are held. An input action has none: its keys are the business of the mapping contexts. */
export function keysOf(player: PlayerInput, { kind, name, modifiers = [] }: InputBinding): BoundKey[] {
  if (kind === 'Action') return [];
  const { actionMappings, axisMappings } = settingsOf(player);
  const mappings: readonly { name: string; keys?: Chord[] }[] | undefined =
    kind === 'ActionMapping' ? actionMappings : axisMappings;
  const isMapping = kind === 'ActionMapping' || kind === 'AxisMapping';
  const chords = isMapping ? (mappings?.find((mapping) => mapping.name === name)?.keys ?? []) : [{ key: name }];
  return chords
    .flatMap((chord) =>
      partsOf(chord.key ?? '').map((key) => ({ key, modifiers: [...modifiers, ...modifiersOf(chord)] })),
    )
    .filter((bound) => areHeld(player, bound.modifiers));
}

function holdKey({ actor, id }: Listener): string {
  return `${actor.id} ${id}`;
}

export function holdOf(player: PlayerInput, listener: Listener): Hold | undefined {
  return player.holds.get(holdKey(listener));
}

export function beginHold(player: PlayerInput, listener: Listener): Hold {
  const hold = holdOf(player, listener) ?? { actor: listener.actor, id: listener.id, keys: [], triggered: false };
  player.holds.set(holdKey(listener), hold);
  return hold;
}

export function endHold(player: PlayerInput, listener: Listener): void {
  player.holds.delete(holdKey(listener));
}

/** The holds that can be ended now. One that waits for the end of a pause stays, and one of a destroyed actor goes. */
export function* runnableHolds(player: PlayerInput, ...kinds: InputBinding['kind'][]): Generator<[Listener, Hold]> {
  for (const hold of player.holds.values()) {
    const listener = { actor: hold.actor, id: hold.id, binding: hold.actor.class.inputBindings.get(hold.id)! };
    if (hold.actor.destroyed) endHold(player, listener);
    else if (kinds.includes(listener.binding.kind) && canRun(listener)) yield [listener, hold];
  }
}
