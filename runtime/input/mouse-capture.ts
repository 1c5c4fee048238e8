import type { World } from '../world/world.ts';
import { localPlayer } from './receivers.ts';

/** Whether the viewport should lock the pointer. A game without a pawn keeps its cursor until it asks for Game Only. */
export function wantsMouseCapture(world: World): boolean {
  const player = localPlayer(world);
  if (!player || player.controller.ShowMouseCursor) return false;
  return player.mode === undefined ? player.controller.pawn !== null : player.mode === 'GameOnly';
}
