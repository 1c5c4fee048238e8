// Unreal wants a player controller wired to these nodes. Here that is optional.
import { objectOf } from '#runtime/declare/pins.ts';
import { PlayerController } from '#runtime/framework/player-controller.ts';
import { localPlayer, playerHeardBy } from '#runtime/input/receivers.ts';
import { inputOf, type PlayerInput } from '#runtime/input/state.ts';
import type { Vector2D } from '#runtime/math/types.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Actor } from '#runtime/world/actor.ts';
import { isValid } from '#runtime/world/world-object.ts';

const tooltip = 'When None: the player whose input this actor receives, or else player 0.';

export const PLAYER = objectOf(PlayerController)('Target', undefined, { tooltip });
export const PLAYER_CONTROLLER = objectOf(PlayerController)('PlayerController', undefined, { tooltip });

export function playerFor(controller: PlayerController | null, { self, world }: Call): PlayerInput | undefined {
  if (isValid(controller)) return inputOf(controller);
  if (self instanceof PlayerController && !self.destroyed) return inputOf(self);
  return (self instanceof Actor ? playerHeardBy(self) : undefined) ?? localPlayer(world);
}

/** Only the player who has the screen has one. */
export function cursorOf(controller: PlayerController | null, call: Call): Vector2D | null {
  return playerFor(controller, call) === localPlayer(call.world) ? call.world.state.input.cursor : null;
}
