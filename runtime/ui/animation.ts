// Keyframed animations. Each is a part of its Widget Blueprint, with its tracks under `animates`.
import { evaluateKeys } from '../curves/keys.ts';
import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { float, type ValueOf } from '../declare/pins.ts';
import { clamp } from '../math/scalar.ts';
import type { WidgetTrack } from '../project/widget-schema.ts';
import type { ClassInfo } from '../symbols/members.ts';
import type { Type } from '../types/type.ts';
import type { Delegate, Value } from '../types/value.ts';
import { STEP_SECONDS, TIME_TOLERANCE } from '../world/clock.ts';
import { callDelegate, type WorldObject } from '../world/world-object.ts';
import type { World } from '../world/world.ts';
import { largest } from './boxes.ts';
import { readPath, resolvePath, writePath } from './property-paths.ts';
import { settable, Visual } from './widget.ts';

export const playMode = nativeEnum('UMGSequencePlayMode', {
  description: 'The way in which a widget animation plays. A loop of Ping Pong goes there and back.',
  unreal: 'EUMGSequencePlayMode',
  entries: ['Forward', 'Reverse', 'PingPong'],
});

export interface PlayOptions {
  /** Seconds from the end that it starts at. */
  readonly startAt: number;
  /** 0 loops for ever. */
  readonly loops: number;
  readonly mode: ValueOf<typeof playMode>;
  readonly speed: number;
  /** Puts back what it changed when it ends. */
  readonly restores: boolean;
  readonly finished?: Delegate;
}

/** The type of what a track animates, or why it can animate nothing. */
export function trackType(owner: ClassInfo, { control, property }: Omit<WidgetTrack, 'keys'>): Type | string {
  const target = control === undefined ? owner : owner.components.get(control)?.class;
  if (!target?.ancestry.has('Widget')) return `${owner.name} has no widget named ${control}.`;
  const steps = resolvePath(target, property.split('.'));
  if (steps.length < property.split('.').length || steps.slice(1).some(({ variable }) => variable))
    return `${control ?? owner.name} has no property named ${property}.`;
  const { type } = steps.at(-1)!;
  const keyable = ['float', 'int', 'bool'].includes(type.kind) || (type.kind === 'enum' && !type.namesAssets);
  return keyable ? type : `${property} is not a number, a bool or an enum.`;
}

/** A bool is keyed as 0 or 1, and an enum by the index of its entry. Both hold from one key to the next. */
export function valueAt({ keys }: WidgetTrack, type: Type, time: number): Value {
  if (type.kind === 'float') return evaluateKeys(keys, time);
  if (type.kind === 'int') return Math.round(evaluateKeys(keys, time)) | 0;
  const { value } = keys.findLast((key) => key.time <= time + TIME_TOLERANCE) ?? keys[0]!;
  return type.kind === 'enum' ? type.entries[clamp(Math.round(value), 0, type.entries.length - 1)]! : value !== 0;
}

interface BoundTrack {
  readonly track: WidgetTrack;
  readonly type: Type;
  readonly target: WorldObject;
  readonly path: readonly string[];
}

export class WidgetAnimation extends nativeClass('WidgetAnimation', Visual, {
  description: 'Changes properties of the widgets of its Blueprint over time.',
  unreal: 'WidgetAnimation',
  category: 'Animation',
  properties: [float('Length', 0, settable('Animation', 'In seconds. At 0 it ends with its last key.', { min: 0 }))],
  dispatchers: [
    { name: 'OnAnimationStarted', description: 'Fires when it starts to play.' },
    { name: 'OnAnimationFinished', description: 'Fires when it has played its last loop, or is stopped.' },
  ],
}) {
  time = 0;
  forward = true;
  speed = 1;
  pingPong = false;
  /** The passes from one end to the other that are left, this one included. */
  passes = 0;
  /** For each track, the value to put back at the end. */
  saved: Value[] | null = null;
  finished: Delegate | null = null;
  #tracks: readonly BoundTrack[] | undefined;

  get playing(): boolean {
    return this.world.state.ui.animations.has(this);
  }

  get endTime(): number {
    return this.Length > 0 ? this.Length : largest(this.tracks.map(({ track }) => track.keys.at(-1)!.time));
  }

  /** Shows it as it is at a time, whether or not it plays. */
  seek(time: number): void {
    this.time = clamp(time || 0, 0, this.endTime);
    for (const { track, type, target, path } of this.tracks) writePath(target, path, valueAt(track, type, this.time));
  }

  play({ startAt, loops, mode, speed, restores, finished }: PlayOptions): void {
    this.saved = restores ? (this.saved ?? this.tracks.map(({ target, path }) => readPath(target, path)!)) : null;
    this.forward = mode !== 'Reverse';
    this.pingPong = mode === 'PingPong';
    this.speed = speed;
    this.finished = finished ?? null;
    this.setLoops(loops);
    this.world.state.ui.animations.add(this);
    this.seek(this.forward ? startAt : this.endTime - startAt);
    this.broadcast('OnAnimationStarted');
    this.owner?.call('Event.AnimationStarted', this);
  }

  setLoops(loops: number): void {
    const perLoop = this.pingPong ? 2 : 1;
    this.passes = loops > 0 ? loops * perLoop - Number(this.pingPong && !this.forward) : Infinity;
  }

  /** Leaves it where it is, and tells no one. */
  halt(): void {
    this.world.state.ui.animations.delete(this);
  }

  /** As in Unreal, it goes back to its start and counts as finished. */
  stop(): void {
    if (this.passes === 0) return;
    this.seek(0);
    this.finish();
  }

  advance(seconds: number): void {
    const end = this.endTime;
    const travelled = (this.forward ? this.time : end - this.time) + seconds * (Math.abs(this.speed) || 0);
    // Worked out at once, so that no speed makes it slow.
    const ended = end > 0 ? Math.min(Math.floor((travelled + TIME_TOLERANCE) / end), Number.MAX_SAFE_INTEGER) : 1;
    const done = ended >= this.passes;
    const turns = done ? this.passes - 1 : ended;
    if (this.pingPong && turns % 2 === 1) this.forward = !this.forward;
    this.passes -= turns;
    const into = done ? end : travelled - turns * end;
    this.seek(this.forward ? into : end - into);
    if (done) this.finish();
  }

  private finish(): void {
    const { saved, finished } = this;
    this.halt();
    Object.assign(this, { passes: 0, saved: null, finished: null });
    if (saved) this.tracks.forEach(({ target, path }, i) => writePath(target, path, saved[i]!));
    this.broadcast('OnAnimationFinished');
    this.owner?.call('Event.AnimationFinished', this);
    if (finished) callDelegate(finished);
  }

  private get tracks(): readonly BoundTrack[] {
    const owner = this.owner!;
    const { info } = owner.class;
    return (this.#tracks ??= (info.components.get(this.name)?.spec.animates ?? []).flatMap((track) => {
      const type = trackType(info, track);
      if (typeof type === 'string' || track.keys.length === 0) return [];
      const target = track.control === undefined ? owner : (owner.get(track.control) as WorldObject);
      return [{ track, type, target, path: track.property.split('.') }];
    }));
  }
}

/** They run in real time: neither a pause nor time dilation holds them up. */
export function advanceAnimations(world: World): void {
  for (const animation of Array.from(world.state.ui.animations)) if (animation.playing) animation.advance(STEP_SECONDS);
}
