import type { World } from '../world/world.ts';
import { widgetEventsOf } from './script-controls.ts';
import { faultsIn, lastFrameOf, type InputScript, type InputScriptEntry } from './script.ts';
import { wheelTaps, type KeyChange, type StepInput } from './step-input.ts';

/** The input of the world's next step. It keeps no state, so a restored world plays on from its own frame. */
export function scriptedInput(script: InputScript, world: World): StepInput {
  const frame = world.frame + 1;
  const current = entriesAt(script, frame);
  const starting = current.filter((entry) => entry.frame === frame);
  const axes: Record<string, number> = {};
  for (const { mouse = {}, wheel = 0, axes: given } of current) {
    const all = { MouseX: mouse.X ?? 0, MouseY: -(mouse.Y ?? 0), MouseWheelAxis: wheel, ...given };
    for (const [axis, value] of Object.entries(all)) axes[axis] = (axes[axis] ?? 0) + value;
  }
  const cursor = starting.findLast((entry) => entry.cursor !== undefined)?.cursor;
  return {
    keys: [...keyChanges(script, world), ...wheelTaps(axes.MouseWheelAxis)],
    axes,
    cursor: cursor && { X: cursor.X ?? 0, Y: cursor.Y ?? 0 },
    commands: starting.flatMap(({ command }) => command ?? []),
    widgetEvents: starting.flatMap((entry) => widgetEventsOf(entry, world)),
  };
}

/** Steps a world that has begun up to a frame: by default, the one in which the script's last keys come up. */
export function playScript(world: World, script: InputScript, lastFrame = lastFrameOf(script) + 1): void {
  for (const entry of script) for (const [, message] of faultsIn(entry)) throw new Error(message);
  while (world.frame < lastFrame && !world.stopReason) world.step(scriptedInput(script, world));
}

function entriesAt(script: InputScript, frame: number): InputScriptEntry[] {
  return script.filter((entry) => entry.frame <= frame && frame <= (entry.to ?? entry.frame));
}

function keyChanges(script: InputScript, world: World): KeyChange[] {
  const heldAt = (frame: number): string[] => [...new Set(entriesAt(script, frame).flatMap(({ keys = [] }) => keys))];
  const [before, now] = [heldAt(world.frame), heldAt(world.frame + 1)];
  return [
    ...before.filter((key) => !now.includes(key)).map((key) => ({ key, down: false })),
    ...now.filter((key) => !before.includes(key)).map((key) => ({ key, down: true })),
  ];
}
