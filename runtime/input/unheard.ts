// The commonest mistake with input is an event in an actor that nobody has enabled. Play says so, once for each actor.
import type { Actor } from '../world/actor.ts';
import { listenersOfKey } from './button-events.ts';
import { keyLabel } from './keys.ts';
import { listenersIn } from './listening.ts';
import { receiversOf } from './receivers.ts';
import type { PlayerInput } from './state.ts';

export function warnOfUnheardInput(player: PlayerInput): void {
  const { world } = player.controller;
  const { undecided } = world.state.input;
  const started = [...player.actions].filter(([, { steps }]) => steps === 0).map(([name]) => name);
  if (player.mode === 'UIOnly' || player.pressed.size + started.length === 0) return;
  const working = new Set(receiversOf(player).map((actor) => actor.class));
  for (const actor of undecided) {
    const what = working.has(actor.class) ? undefined : missedBy(player, actor, started);
    if (!what) continue;
    undecided.delete(actor);
    world.report({
      severity: 'warning',
      asset: actor.class.name,
      message:
        `${what}, but ${actor.name} does not receive input, so its event did not fire. ` +
        'Set Auto Receive Input to Player 0 in its class defaults, or call Enable Input.',
    });
  }
}

function missedBy(player: PlayerInput, actor: Actor, started: readonly string[]): string | undefined {
  const key = [...player.pressed].find((pressed) => listenersOfKey(player, actor, pressed).length > 0);
  if (key) return `${keyLabel(key)} was pressed`;
  const missed = listenersIn(actor).find(({ binding }) => binding.kind === 'Action' && started.includes(binding.name));
  return missed && `${missed.binding.name} started`;
}
