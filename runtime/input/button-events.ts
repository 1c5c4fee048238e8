// Key events and action mappings. Released goes to whoever got Pressed, so no actor is left thinking that a key is down.
import type { Actor } from '../world/actor.ts';
import { methodOf } from './binding.ts';
import { ANY_KEY } from './keys.ts';
import {
  beginHold,
  endHold,
  holdOf,
  isListening,
  keysOf,
  listenersIn,
  runnableHolds,
  type Listener,
} from './listening.ts';
import { receiversOf } from './receivers.ts';
import type { PlayerInput } from './state.ts';

/** An actor that has events for both Ctrl+S and S hears only the first while Ctrl is held. */
export function listenersOfKey(player: PlayerInput, actor: Actor, key: string): Listener[] {
  const matches = listenersIn(actor).flatMap((listener) =>
    keysOf(player, listener.binding)
      .filter((bound) => bound.key === key || bound.key === ANY_KEY)
      .map((bound) => ({ listener, modifiers: bound.key === ANY_KEY ? Infinity : bound.modifiers.length })),
  );
  const most = Math.max(0, ...matches.map(({ modifiers }) => modifiers).filter(Number.isFinite));
  return [...new Set(matches.filter(({ modifiers }) => modifiers >= most).map(({ listener }) => listener))];
}

export function pressKey(player: PlayerInput, key: string): void {
  for (const actor of receiversOf(player)) {
    let consumed = false;
    for (const listener of listenersOfKey(player, actor, key)) {
      if (!isListening(player, listener)) continue;
      const { kind, consumeInput } = listener.binding;
      consumed ||= consumeInput;
      if (kind !== 'Key' && kind !== 'ActionMapping') continue;
      const wasDown = holdOf(player, listener) !== undefined;
      beginHold(player, listener).keys.push(key);
      if (kind === 'Key' || !wasDown) actor.call(methodOf(listener.id, 'Pressed'), key);
    }
    if (consumed) return;
  }
}

/** Fires Released for keys that are up, and in actors that no longer listen. An action waits for the last of its keys. */
export function releaseKeys(player: PlayerInput): void {
  for (const [listener, hold] of runnableHolds(player, 'Key', 'ActionMapping')) {
    const listening = isListening(player, listener);
    const released = hold.keys.filter((key) => !listening || !player.held.has(key));
    hold.keys = hold.keys.filter((key) => !released.includes(key));
    if (hold.keys.length === 0) endHold(player, listener);
    else if (listener.binding.kind !== 'Key') continue;
    for (const key of listener.binding.kind === 'Key' ? released : released.slice(-1))
      listener.actor.call(methodOf(listener.id, 'Released'), key);
  }
}
