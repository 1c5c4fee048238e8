import { nativeEnum } from '#runtime/declare/data-types.ts';
import type { ValueOf } from '#runtime/declare/pins.ts';
import type { Color, Vector } from '#runtime/math/types.ts';
import { addVectors, FORWARD, RIGHT, scaleVector, subtractVectors, UP } from '#runtime/math/vector.ts';
import type { HitResult } from '#runtime/physics/trace.ts';
import { drawLine } from '#runtime/world/debug-display.ts';
import type { World } from '#runtime/world/world.ts';

export const drawDebugType = nativeEnum('DrawDebugType', {
  description: 'How long the drawing of a trace stays.',
  unreal: 'EDrawDebugTrace',
  entries: ['None', 'ForOneFrame', 'ForDuration', 'Persistent'],
});

export interface TraceDrawing {
  readonly type: ValueOf<typeof drawDebugType>;
  readonly seconds: number;
  readonly color: Color;
  readonly hitColor: Color;
}

const MARK_RADIUS = 8;

/** One colour up to the hit, a cross at it, and the other colour beyond. */
export function drawTrace(world: World, hit: HitResult, { type, seconds, color, hitColor }: TraceDrawing): void {
  if (type === 'None' || world.program.shipping) return;
  const until = world.time + { ForOneFrame: 0, ForDuration: seconds || 0, Persistent: Infinity }[type];
  const line = (start: Vector, end: Vector, lineColor: Color): void =>
    drawLine(world.state.debug, { start, end, color: lineColor, until });

  if (!hit.BlockingHit) return line(hit.TraceStart, hit.TraceEnd, color);
  line(hit.TraceStart, hit.ImpactPoint, color);
  line(hit.ImpactPoint, hit.TraceEnd, hitColor);
  for (const axis of [FORWARD, RIGHT, UP]) {
    const arm = scaleVector(axis, MARK_RADIUS);
    line(subtractVectors(hit.ImpactPoint, arm), addVectors(hit.ImpactPoint, arm), color);
  }
}
