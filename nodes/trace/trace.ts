import { arrayOf, bool, color, float, objectOf, vector } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { addVectors, scaleVector, ZERO_VECTOR } from '#runtime/math/vector.ts';
import { traceChannel } from '#runtime/physics/profiles.ts';
import { hitResult, missedTrace, traceLine } from '#runtime/physics/trace.ts';
import { ActorComponent } from '#runtime/world/actor-component.ts';
import { Actor } from '#runtime/world/actor.ts';
import { deproject } from '#runtime/world/view.ts';
import { drawDebugType, drawTrace } from './debug-drawing.ts';

const category = 'Collision';
const advanced = true;
const CURSOR_REACH = 100_000;

export const line = impureNode('Trace.Line', {
  title: 'Line Trace By Channel',
  category,
  description: 'Finds the first thing between two points that blocks the channel.',
  keywords: 'raycast ray hit shoot',
  unreal: 'KismetSystemLibrary.LineTraceSingle',
  inputs: [
    vector('Start'),
    vector('End'),
    traceChannel('Channel', 'Visibility', { label: 'Trace Channel' }),
    arrayOf(objectOf(Actor))('ActorsToIgnore'),
    drawDebugType('DrawDebugType'),
    bool('IgnoreSelf', true),
    color('TraceColor', { R: 1, G: 0, B: 0, A: 1 }, { advanced }),
    color('TraceHitColor', { R: 0, G: 1, B: 0, A: 1 }, { advanced }),
    float('DrawTime', 5, { advanced }),
  ],
  outputs: [hitResult('OutHit'), bool()],
  run: (start, end, channel, ignored, type, ignoreSelf, traceColor, hitColor, seconds, { world, self }) => {
    const ownActor = self instanceof ActorComponent ? self.actor : self;
    const hit = traceLine(world, start, end, channel, ignoreSelf ? [...ignored, ownActor] : ignored);
    drawTrace(world, hit, { type, seconds, color: traceColor, hitColor });
    return [hit, hit.BlockingHit];
  },
});

export const underCursor = pureNode('Trace.UnderCursor', {
  title: 'Get Hit Result Under Cursor by Channel',
  category,
  description: 'Finds what the mouse points at, within a kilometre of the camera.',
  keywords: 'mouse click pick raycast',
  unreal: 'PlayerController.GetHitResultUnderCursorByChannel',
  inputs: [traceChannel('Channel', 'Visibility', { label: 'Trace Channel' })],
  outputs: [hitResult('HitResult'), bool()],
  run: (channel, { world }) => {
    const { cursor, viewport } = world.state.input;
    if (!cursor) return [missedTrace(ZERO_VECTOR, ZERO_VECTOR), false];
    const { view } = world;
    const end = addVectors(view.location, scaleVector(deproject(view, viewport, cursor), CURSOR_REACH));
    const hit = traceLine(world, view.location, end, channel);
    return [hit, hit.BlockingHit];
  },
});
