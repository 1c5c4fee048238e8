import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { clamp } from '../math/scalar.ts';
import type { Track } from '../project/curve-schema.ts';
import { TIMELINE_CLASS, timelineNamed, type TimelineSettings } from '../symbols/timelines.ts';
import { ActorComponent } from '../world/actor-component.ts';
import { STEP_SECONDS, TIME_TOLERANCE } from '../world/clock.ts';
import { colorAt, curveNamed, curveOf, floatAt, vectorAt, type Curve } from './curve.ts';

/** A loop that would go round more often in one frame passes over the other laps. */
export const MAX_LAPS_IN_A_FRAME = 1000;

export const timelineDirection = nativeEnum('TimelineDirection', {
  description: 'The way that a timeline plays.',
  unreal: 'ETimelineDirection',
  entries: ['Forward', 'Backward'],
});

export const timelineLengthMode = nativeEnum('TimelineLengthMode', {
  description: 'Whether a timeline ends at its length or at its last key.',
  unreal: 'ETimelineLengthMode',
  entries: ['TimelineLength', 'LastKeyFrame'],
});

/** The method of the actor that runs an exec output of a Timeline node or, with no pin, sets its data outputs. */
export function timelineMethod(timeline: string, pin = ''): string {
  return `Timeline.${timeline}.${pin}`;
}

const SAMPLERS = { float: floatAt, vector: vectorAt, color: colorAt };

export class Timeline extends nativeClass(TIMELINE_CLASS, ActorComponent, {
  description: 'Plays the tracks of a Timeline node. Add Timeline in an event graph makes one.',
  unreal: 'TimelineComponent',
  abstract: true,
}) {
  position = 0;
  running = false;
  reversed = false;
  playRate = 1;
  looping = false;
  ignoresTimeDilation = false;
  ownLength = 0;
  endsAtLastKey = false;
  /** The curve assets that graphs have given to tracks, by track. */
  readonly replacedCurves = new Map<string, string>();
  /** The tracks belong to the program, so no snapshot holds them. */
  #settings: TimelineSettings | undefined;

  get settings(): TimelineSettings {
    return (this.#settings ??= timelineNamed(this.owner!.class.info, this.name)!.timeline);
  }

  get length(): number {
    if (!this.endsAtLastKey) return this.ownLength;
    return Math.max(0, ...this.settings.tracks.flatMap((track) => this.curveOf(track).map(lastTimeOf)));
  }

  override register(): void {
    const { length, useLastKeyframe, loop, ignoreTimeDilation } = this.settings;
    this.ownLength = length;
    this.endsAtLastKey = useLastKeyframe;
    this.looping = loop;
    this.ignoresTimeDilation = ignoreTimeDilation;
    this.setResting(true);
  }

  override beginPlay(): void {
    if (this.settings.autoplay) this.play();
  }

  play(reversed = false): void {
    this.reversed = reversed;
    this.running = true;
    this.Active = true;
    this.setResting(false);
  }

  playFromStart(): void {
    this.seek(0);
    this.play();
  }

  reverseFromEnd(): void {
    this.seek(this.length);
    this.play(true);
  }

  stop(): void {
    this.running = false;
    this.setResting(true);
  }

  setNewTime(time: number): void {
    this.seek(clamp(time, 0, this.length));
  }

  setLength(length: number): void {
    this.ownLength = length > 0 ? length : 0;
    if (this.position > this.length) this.setNewTime(this.length);
  }

  seek(position: number, fireEvents = false, fireUpdate = true): void {
    const from = this.position;
    this.position = Number.isFinite(position) ? position : from;
    this.report(fireEvents ? this.eventsBetween(from, this.position, this.position < from) : [], fireUpdate);
  }

  override update(seconds: number): void {
    let travel = (this.ignoresTimeDilation ? STEP_SECONDS : seconds) * this.playRate;
    if (!Number.isFinite(travel) || travel === 0) return this.report([]);
    const backward = this.reversed !== travel < 0;
    const { length } = this;
    const [start, end, sign] = backward ? [length, 0, -1] : [0, length, 1];
    travel = Math.abs(travel);

    for (let laps = 1; travel >= sign * (end - this.position) - TIME_TOLERANCE; laps++) {
      travel -= Math.max(0, sign * (end - this.position));
      if (!this.looping) return this.finish(end, backward);
      if (!this.moveTo(end, backward) || length === 0 || !this.moveTo(start)) return;
      if (laps === MAX_LAPS_IN_A_FRAME) travel %= length;
      if (travel <= TIME_TOLERANCE || laps > MAX_LAPS_IN_A_FRAME) return;
    }
    this.moveTo(this.position + sign * travel, backward);
  }

  private finish(end: number, backward: boolean): void {
    this.stop();
    this.moveTo(end, backward);
    this.fire('Finished');
  }

  /** A jump has no direction, and fires no event key. False if a graph has stopped, turned or moved it meanwhile. */
  private moveTo(position: number, backward?: boolean): boolean {
    const { position: from, reversed } = this;
    this.position = position;
    this.report(backward === undefined ? [] : this.eventsBetween(from, position, backward));
    return !this.destroyed && this.running && this.reversed === reversed && this.position === position;
  }

  /** The event tracks of the keys that it passes, in that order. A key fires as it is left, or on reaching the end. */
  private eventsBetween(from: number, to: number, backward: boolean): string[] {
    const passed: { track: string; along: number }[] = [];
    const sign = backward ? -1 : 1;
    for (const track of this.settings.tracks) {
      if (track.type !== 'event') continue;
      const { length } = this;
      const reachesEnd = to === (backward ? 0 : length) && (from !== to || length === 0);
      const limit = sign * to + (reachesEnd ? TIME_TOLERANCE : -TIME_TOLERANCE);
      for (const { time } of this.curveOf(track)[0]!) {
        const along = sign * time;
        if (along >= sign * from - TIME_TOLERANCE && along < limit) passed.push({ track: track.name, along });
      }
    }
    return passed.sort((a, b) => a.along - b.along).map(({ track }) => track);
  }

  private report(events: readonly string[], fireUpdate = true): void {
    const values = this.settings.tracks.flatMap((track) =>
      track.type === 'event' ? [] : [SAMPLERS[track.type](this.curveOf(track), this.position)],
    );
    this.owner?.call(timelineMethod(this.name), this.reversed ? 'Backward' : 'Forward', ...values);
    for (const track of events) this.fire(track);
    if (fireUpdate) this.fire('Update');
  }

  /** A destroyed component has no owner, so it falls silent. */
  private fire(pin: string): void {
    this.owner?.call(timelineMethod(this.name, pin));
  }

  private curveOf(track: Track): Curve {
    const asset = this.replacedCurves.get(track.name) ?? track.curve;
    const type = track.type === 'event' ? 'float' : track.type;
    return (asset !== undefined && curveNamed(this.world.program, asset, type)) || curveOf(track);
  }
}

function lastTimeOf(keys: Curve[number]): number {
  return keys.at(-1)?.time ?? 0;
}
