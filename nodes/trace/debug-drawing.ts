import { nativeEnum } from '#runtime/declare/data-types.ts';
import type { ValueOf } from '#runtime/declare/pins.ts';
import type { Color, Vector } from '#runtime/math/types.ts';
import type { HitResult, Trace } from '#runtime/physics/trace.ts';
import { drawLine } from '#runtime/world/debug-display.ts';
import type { World } from '#runtime/world/world.ts';
import { crossAt, outlineOf, type Segment } from './outlines.ts';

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

export function drawSegments(world: World, segments: readonly Segment[], color: Color, seconds: number): void {
  const until = world.time + (seconds || 0);
  for (const [start, end] of segments) drawLine(world.state.debug, { start, end, color, until });
}

/** One colour up to where it was blocked, a cross at each hit, and the other colour beyond. */
export function drawTrace(
  world: World,
  { start, end, solid }: Trace,
  hits: readonly HitResult[],
  drawing: TraceDrawing,
): void {
  const { type, color, hitColor } = drawing;
  if (type === 'None' || world.program.shipping) return;
  const seconds = { ForOneFrame: 0, ForDuration: drawing.seconds, Persistent: Infinity }[type];
  const draw = (segments: readonly Segment[], tint: Color): void => drawSegments(world, segments, tint, seconds);
  const shapeAt = (location: Vector): Segment[] => (solid ? outlineOf({ ...solid, location }) : []);

  const stop = hits.findLast((hit) => hit.BlockingHit)?.Location;
  draw([[start, stop ?? end], ...shapeAt(start), ...shapeAt(stop ?? end)], color);
  if (stop) draw([[stop, end], ...shapeAt(end)], hitColor);
  for (const hit of hits)
    if (hit.HitComponent) draw(crossAt(hit.ImpactPoint, MARK_RADIUS), hit.BlockingHit ? color : hitColor);
}
