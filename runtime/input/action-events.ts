// The events of input actions. Whoever has heard of an action hears its end too, as Completed or Canceled.
import { ZERO_VECTOR } from '../math/vector.ts';
import { STEPS_PER_SECOND } from '../world/clock.ts';
import { actionValue, IDLE_ACTION } from './actions.ts';
import { methodOf } from './binding.ts';
import { settingsOf } from './devices.ts';
import { beginHold, endHold, isListening, listenersIn, runnableHolds, type Listener } from './listening.ts';
import { receiversOf } from './receivers.ts';
import type { ActionState, PlayerInput } from './state.ts';

export const ACTION_EVENTS = ['Triggered', 'Started', 'Ongoing', 'Canceled', 'Completed'] as const;

export function raiseActionEvents(player: PlayerInput): void {
  const stateFor = ({ binding }: Listener): ActionState => player.actions.get(binding.name) ?? IDLE_ACTION;
  const starts = ({ state, steps }: ActionState): boolean => state !== 'None' && steps === 0;
  for (const [listener, { triggered }] of runnableHolds(player, 'Action')) {
    const action = stateFor(listener);
    if (action.state !== 'None' && !starts(action) && isListening(player, listener)) continue;
    endHold(player, listener);
    raise(player, listener, triggered ? 'Completed' : 'Canceled', { ...action, value: ZERO_VECTOR });
  }
  if (player.actions.size === 0) return;

  const consumed = new Set<string>();
  for (const listener of receiversOf(player).flatMap(listenersIn)) {
    const { kind, name, consumeInput } = listener.binding;
    const action = stateFor(listener);
    if (kind !== 'Action' || action.state === 'None' || consumed.has(name) || !isListening(player, listener)) continue;
    if (consumeInput) consumed.add(name);
    beginHold(player, listener).triggered = action.state === 'Triggered';
    // Not for one who joins later, or two pawns that swap on Started would swap in every step.
    if (starts(action)) raise(player, listener, 'Started', action);
    raise(player, listener, action.state, action);
  }
}

function raise(
  player: PlayerInput,
  listener: Listener,
  event: (typeof ACTION_EVENTS)[number],
  action: ActionState,
): void {
  const { actor, id, binding } = listener;
  if (actor.destroyed) return;
  const type = settingsOf(player).actions?.find(({ name }) => name === binding.name)?.type ?? 'bool';
  const seconds = [action.steps, action.triggeredSteps].map((steps) => steps / STEPS_PER_SECOND);
  actor.call(methodOf(id, event), actionValue(type, action), ...seconds);
}
