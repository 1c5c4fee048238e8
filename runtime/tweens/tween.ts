// The timing and the life of a tween. By itself it only waits: `ValueTween` and `TweenSequence` give it something to do.
import { nativeClass } from '../declare/class.ts';
import { objectOf } from '../declare/pins.ts';
import type { Delegate } from '../types/value.ts';
import { Widget } from '../ui/widget.ts';
import { isDue } from '../world/clock.ts';
import { WorldObject } from '../world/world-object.ts';

export const TWEEN_EVENTS = {
  OnStart: 'Fires once Delay is over, and again after a restart.',
  OnUpdate: 'Fires in each frame while it plays.',
  OnLoop: 'Fires as each loop but the first begins.',
  OnYoyo: 'Fires as it sets out on the way back.',
  OnComplete: 'Fires after the last update of the last loop.',
  OnKilled: 'Fires when it is killed, or ends because its target is destroyed.',
};

export type TweenEvent = keyof typeof TWEEN_EVENTS;
/** The methods of a tween's maker that its events call, with the tween. */
export type Handlers = Readonly<Partial<Record<TweenEvent, string>>>;

/** `waiting`, then in each loop `forward`, with Yoyo `turning` and `back`, and `resting` before the next. */
type Stage = 'waiting' | 'forward' | 'turning' | 'back' | 'resting' | 'done';

const NO_HANDLERS: Handlers = {};

export class Tween extends nativeClass('Tween', WorldObject, {
  description: 'A change over time, which graphs can pause, restart and kill.',
  abstract: true,
  dispatchers: Object.entries(TWEEN_EVENTS).map(([name, description]) => ({
    name,
    description,
    inputs: [objectOf('Tween')('Tween')],
  })),
}) {
  stage: Stage = 'waiting';
  paused = false;
  playsWhilePaused = false;
  ignoresDilation = false;
  /** Its own seconds since it was started or restarted. Only an outermost tween keeps count. */
  time = 0;
  timeScale = 1;
  /** When the stage began, in its own seconds. */
  stageStart = 0;
  /** Of one way, in its own seconds. */
  duration = 0;
  /** The sequence that plays it. */
  parent: Tween | null = null;
  /** Counts kills and restarts, so that a frame's play can tell that an event has cut it short. */
  interruptions = 0;
  /** Its owner, once that has been seen to be a widget on the screen. Widgets are never destroyed, only removed. */
  liveOwner: Widget | null = null;
  handlers = NO_HANDLERS;
  /** Whether anything has bound to its dispatchers. */
  listened = false;
  /** The object whose graph made it. */
  maker: WorldObject | null = null;
  delay = 0;
  /** Below 0 is for ever. */
  loops = 1;
  /** The one that is playing, from 0. */
  loop = 0;
  loopDelay = 0;
  yoyo = false;
  yoyoDelay = 0;
  autoDestroy = true;
  tag = '';
  /** Whether it has ever got past its delay. */
  begun = false;

  get outermost(): Tween {
    return this.parent?.outermost ?? this;
  }

  /** The tweens that it plays. */
  get parts(): readonly Tween[] {
    return [];
  }

  /** From 0 to 1 along one way, before easing. */
  get progress(): number {
    return 0;
  }

  /** The seconds that it takes up in a sequence. */
  get length(): number {
    if (this.loops < 0 || this.timeScale === 0) return Infinity;
    return (this.delay + this.loops * this.loopLength + (this.loops - 1) * this.loopDelay) / this.timeScale;
  }

  /** Whether something that it cannot do without is gone. */
  get orphaned(): boolean {
    return this.owner!.destroyed || this.liveOwner?.live === false;
  }

  watchOwner(): void {
    if (this.owner instanceof Widget && this.owner.live) this.liveOwner = this.owner;
  }

  /** Plays on to a time in its own seconds, and fires every event on the way. */
  playTo(time: number): void {
    const { outermost } = this;
    const { interruptions } = outermost;
    while (this.stage !== 'done') {
      const over = this.playStage(time - this.stageStart);
      if (!over || outermost.interruptions !== interruptions || this.destroyed) return;
      // Endless loops that take no time are played one to a frame.
      const spins = this.stage === 'resting' && this.loops < 0 && isDue(this.loopLength + this.loopDelay, 0);
      this.stageStart = spins ? time : this.stageStart + this.stageLength;
      this.leaveStage();
      if (spins || outermost.interruptions !== interruptions || outermost.paused) return;
    }
  }

  /** Shows it as it was this long after its sequence reached it. Only updates fire. */
  sample(seconds: number): void {
    if (!this.begun || this.destroyed) return;
    const time = seconds * this.timeScale - this.delay;
    if (seconds < 0 || time < 0) return this.show(0);
    if (seconds >= this.length) return this.show(this.yoyo ? 0 : 1);
    const forward = time % (this.loopLength + this.loopDelay);
    const back = forward - this.duration - this.yoyoDelay;
    if (forward < this.duration) this.show(forward / this.duration);
    else if (!this.yoyo || back < 0) this.show(1);
    else this.show(back < this.duration ? 1 - back / this.duration : 0);
  }

  /** Back to before its delay. The start values that it has read are kept. */
  rewind(): void {
    if (this.destroyed) return;
    this.stage = 'waiting';
    this.time = this.stageStart = this.loop = 0;
  }

  restart(): void {
    this.interruptions++;
    this.paused = false;
    this.rewind();
  }

  kill(): void {
    if (this.destroyed) return;
    this.interruptions++;
    for (const tween of this.destroy()) tween.fire('OnKilled');
  }

  /** Ends it and its parts without any event, and gives those that this ended. */
  destroy(): Tween[] {
    if (this.destroyed) return [];
    this.destroyed = true;
    this.stage = 'done';
    return [...this.parts.flatMap((part) => part.destroy()), this];
  }

  override bind(dispatcher: string, listener: Delegate): void {
    this.listened = true;
    super.bind(dispatcher, listener);
  }

  /** Called as each loop begins. */
  protected beginLoop(): void {}

  /** Plays the way out up to these seconds, and says whether that is over. */
  protected playForward(seconds: number): boolean {
    const over = isDue(this.duration, seconds);
    this.show(over ? 1 : Math.max(seconds, 0) / this.duration);
    return over;
  }

  protected show(_progress: number): void {}

  protected fire(event: TweenEvent): void {
    const method = this.handlers[event];
    if (method !== undefined && !this.maker!.destroyed) this.maker!.call(method, this);
    if (this.listened) this.broadcast(event, this);
  }

  private get loopLength(): number {
    return this.yoyo ? 2 * this.duration + this.yoyoDelay : this.duration;
  }

  private get stageLength(): number {
    if (this.stage === 'waiting') return this.delay;
    if (this.stage === 'turning') return this.yoyoDelay;
    return this.stage === 'resting' ? this.loopDelay : this.duration;
  }

  /** Says whether the stage is over. */
  private playStage(seconds: number): boolean {
    if (this.stage === 'forward') return this.playForward(seconds);
    const over = isDue(this.stageLength, seconds);
    if (this.stage === 'back') this.show(over ? 0 : 1 - Math.max(seconds, 0) / this.duration);
    return over;
  }

  private leaveStage(): void {
    if (this.stage === 'waiting') this.enterLoop('OnStart');
    else if (this.stage === 'resting') {
      this.world.machine.spend(1);
      this.loop++;
      this.enterLoop('OnLoop');
    } else if (this.stage === 'turning') {
      this.stage = 'back';
      this.fire('OnYoyo');
    } else if (this.stage === 'forward' && this.yoyo) this.stage = 'turning';
    else if (this.loop + 1 !== this.loops) this.stage = 'resting';
    else this.complete();
  }

  private enterLoop(event: TweenEvent): void {
    this.stage = 'forward';
    this.watchOwner();
    this.beginLoop();
    this.begun = true;
    if (!this.destroyed) this.fire(event);
  }

  private complete(): void {
    this.stage = 'done';
    this.fire('OnComplete');
    // The event may have restarted it.
    if (this.stage === 'done' && this.autoDestroy && !this.parent) this.destroy();
  }
}
