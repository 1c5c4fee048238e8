// What a graph can do with a timeline's variable.
import { Timeline, timelineLengthMode } from '#runtime/curves/timeline.ts';
import { NO_ASSET } from '#runtime/declare/asset-type.ts';
import type { NodeDeclaration, NodeInfo } from '#runtime/declare/node.ts';
import { bool, float, name, target, type Pin, type PinType } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import type { Track } from '#runtime/project/curve-schema.ts';
import { curveColor, curveFloat, curveVector } from '#runtime/world/asset-types.ts';

const TARGET = target(Timeline);

function about(id: string, description: string): NodeInfo {
  return { category: 'Components|Timeline', description, keywords: 'timeline', unreal: `TimelineComponent.${id}` };
}

function command(id: string, description: string, run: (timeline: Timeline) => void): NodeDeclaration {
  return impureNode(`Timeline.${id}`, { ...about(id, description), inputs: [TARGET], run });
}

function setter<T>(
  id: string,
  description: string,
  pin: Pin<string, T>,
  run: (timeline: Timeline, value: T) => unknown,
): NodeDeclaration {
  return impureNode(`Timeline.${id}`, {
    ...about(id, description),
    inputs: [TARGET, pin],
    run: (timeline, value) => void run(timeline, value as T),
  });
}

function getter(
  id: string,
  description: string,
  output: Pin<string, number | boolean>,
  run: (timeline: Timeline) => number | boolean,
): NodeDeclaration {
  return pureNode(`Timeline.${id}`, { ...about(id, description), inputs: [TARGET], output, run });
}

function curveSetter(kind: string, type: Track['type'], curve: PinType<string>): NodeDeclaration {
  const id = `Set${kind}Curve`;
  return impureNode(`Timeline.${id}`, {
    ...about(id, `Makes a ${type} track follow a curve asset. None brings back the track's own curve.`),
    inputs: [TARGET, curve(`New${kind}Curve`), name(`${kind}TrackName`, undefined, { names: 'track' })],
    run(timeline, asset, trackName, call) {
      const wanted = trackName.toLowerCase();
      const track = timeline.settings.tracks.find((one) => one.type === type && one.name.toLowerCase() === wanted);
      if (!track) call.warn(`${timeline.name} has no ${type} track named "${trackName}".`);
      else if (asset === NO_ASSET) timeline.replacedCurves.delete(track.name);
      else timeline.replacedCurves.set(track.name, asset);
    },
  });
}

export const commands = [
  command('Play', 'Plays a timeline forward from where it is.', (timeline) => timeline.play()),
  command('PlayFromStart', 'Plays a timeline forward from its start.', (timeline) => timeline.playFromStart()),
  command('Stop', 'Holds a timeline where it is. Finished does not fire.', (timeline) => timeline.stop()),
  command('Reverse', 'Plays a timeline backward from where it is.', (timeline) => timeline.play(true)),
  command('ReverseFromEnd', 'Plays a timeline backward from its end.', (timeline) => timeline.reverseFromEnd()),
];

export const setPlaybackPosition = impureNode('Timeline.SetPlaybackPosition', {
  ...about('SetPlaybackPosition', 'Jumps to a time, and may fire the event keys on the way.'),
  inputs: [TARGET, float('NewPosition'), bool('FireEvents'), bool('FireUpdate', true)],
  run: (timeline, position, fireEvents, fireUpdate) => timeline.seek(position, fireEvents, fireUpdate),
});

export const setters = [
  setter('SetNewTime', 'Jumps to a time within the length, and fires Update.', float('NewTime'), (timeline, time) =>
    timeline.setNewTime(time),
  ),
  setter('SetPlayRate', 'Sets how fast a timeline plays: 2 is twice as fast.', float('NewRate'), (timeline, rate) => {
    timeline.playRate = rate;
  }),
  setter('SetLooping', 'Sets whether a timeline starts again at its end.', bool('NewLooping'), (timeline, looping) => {
    timeline.looping = looping;
  }),
  setter('SetTimelineLength', "Sets a timeline's length in seconds.", float('NewLength'), (timeline, length) =>
    timeline.setLength(length),
  ),
  setter(
    'SetTimelineLengthMode',
    'Sets whether a timeline ends at its length or at its last key.',
    timelineLengthMode('NewLengthMode'),
    (timeline, mode) => (timeline.endsAtLastKey = mode === 'LastKeyFrame'),
  ),
  setter(
    'SetIgnoreTimeDilation',
    'Sets whether a timeline keeps its speed when time is dilated.',
    bool('NewIgnoreTimeDilation'),
    (timeline, ignores) => (timeline.ignoresTimeDilation = ignores),
  ),
  curveSetter('Float', 'float', curveFloat),
  curveSetter('Vector', 'vector', curveVector),
  curveSetter('LinearColor', 'color', curveColor),
];

export const getters = [
  getter('IsPlaying', 'Whether a timeline is playing, in either direction.', bool(), ({ running }) => running),
  getter('IsReversing', 'Whether a timeline is playing backward.', bool(), (it) => it.running && it.reversed),
  getter('IsLooping', 'Whether a timeline starts again at its end.', bool(), ({ looping }) => looping),
  getter('GetIgnoreTimeDilation', 'Whether a timeline ignores time dilation.', bool(), (it) => it.ignoresTimeDilation),
  getter('GetPlaybackPosition', "Seconds from a timeline's start.", float(), ({ position }) => position),
  getter('GetPlayRate', 'How fast a timeline plays.', float(), ({ playRate }) => playRate),
  getter('GetTimelineLength', "A timeline's length in seconds.", float(), ({ length }) => length),
  getter('GetScaledTimelineLength', 'How long a timeline takes at its play rate, or 0 at rate 0.', float(), (it) =>
    it.playRate === 0 ? 0 : it.length / Math.abs(it.playRate),
  ),
];
