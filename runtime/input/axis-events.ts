// Axis mappings and axis keys fire in every step. An actor that stops listening in the middle of a push gets a last zero.
import type { Vector } from '../math/types.ts';
import { ZERO_VECTOR } from '../math/vector.ts';
import { methodOf } from './binding.ts';
import { axisMappingValue, keyValue, keyVector } from './devices.ts';
import { PAIRED_AXES } from './keys.ts';
import { beginHold, endHold, isListening, keysOf, listenersIn, runnableHolds, type Listener } from './listening.ts';
import { sizeOf } from './modifiers.ts';
import { receiversOf } from './receivers.ts';
import type { PlayerInput } from './state.ts';

export function raiseAxisEvents(player: PlayerInput): void {
  for (const [listener] of runnableHolds(player, 'AxisKey', 'AxisMapping'))
    if (!isListening(player, listener)) raise(player, listener, ZERO_VECTOR);

  const consumed = new Set<string>();
  const unconsumed = (_: PlayerInput, key: string): number => (consumed.has(key) ? 0 : keyValue(player, key));
  for (const actor of receiversOf(player)) {
    const taken: string[] = [];
    for (const listener of listenersIn(actor)) {
      if (!isListening(player, listener)) continue;
      const { kind, name, consumeInput } = listener.binding;
      if (consumeInput) taken.push(...keysOf(player, listener.binding).map(({ key }) => key));
      if (kind === 'AxisKey') raise(player, listener, keyVector(player, name, unconsumed));
      if (kind === 'AxisMapping') raise(player, listener, { X: axisMappingValue(player, name, consumed), Y: 0, Z: 0 });
    }
    for (const key of taken) consumed.add(key);
  }
}

function raise(player: PlayerInput, listener: Listener, value: Vector): void {
  const { actor, id, binding } = listener;
  if (sizeOf(value) > 0) beginHold(player, listener);
  else endHold(player, listener);
  actor.call(methodOf(id, 'Then'), binding.kind === 'AxisKey' && PAIRED_AXES.has(binding.name) ? value : value.X);
}
