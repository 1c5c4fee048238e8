import { nativeClass } from '../declare/class.ts';
import { isDue } from '../world/clock.ts';
import { Tween } from './tween.ts';

/** Tweens that begin together. It lasts as long as the longest. */
interface Step {
  readonly tweens: Tween[];
  begins: number;
  length: number;
}

/** Play recurses once for each level. */
export const MAX_NESTING = 100;

/** A time before the first step, at which even those that take no time are undone. */
const BEFORE = -1;

export class TweenSequence extends nativeClass('TweenSequence', Tween, {
  description: 'Plays tweens, delays and callbacks one after another or together.',
  abstract: true,
}) {
  readonly steps: Step[] = [];
  /** The first step that is not over in this loop. */
  next = 0;
  /** The seconds at which its parts stand. */
  position = BEFORE;
  /** How many levels of sequences it is, with itself. */
  height = 1;

  override get parts(): readonly Tween[] {
    return this.steps.flatMap((step) => step.tweens);
  }

  override get progress(): number {
    return this.position >= this.duration ? 1 : this.position > 0 ? this.position / this.duration : 0;
  }

  /** Why it cannot take another step at this index, or at its end. */
  stepFault(index = -1): string | undefined {
    if (this.parent) return `${this.name} is inside another sequence. Fill it before you add it to that one.`;
    if (!this.begun) return undefined;
    if (index >= 0 && index < this.steps.length) return `${this.name} has started, so it can grow only at its end.`;
    return this.stage === 'forward' && this.loop === 0 ? undefined : `${this.name} has already played to its end.`;
  }

  /** Why it cannot take this tween. */
  partFault(tween: Tween): string | undefined {
    if (tween === this) return 'A sequence cannot hold itself.';
    if (tween.parent) return `${tween.name} is already in a sequence.`;
    if (tween.begun)
      return `${tween.name} has already started. Add it as soon as it is made, or turn off its Auto Play.`;
    const tooDeep = tween instanceof TweenSequence && tween.height >= MAX_NESTING;
    return tooDeep ? `Sequences nest at most ${MAX_NESTING} deep.` : undefined;
  }

  /** As a step of its own: the last, unless `index` is that of another. */
  insert(tween: Tween, index = -1): void {
    const at = index >= 0 ? Math.min(index, this.steps.length) : this.steps.length;
    this.steps.splice(at, 0, { tweens: [], begins: 0, length: 0 });
    this.adopt(tween, at);
  }

  /** Into the last step. */
  join(tween: Tween): void {
    if (this.steps.length === 0) return this.insert(tween);
    this.next = Math.min(this.next, this.steps.length - 1);
    this.adopt(tween, this.steps.length - 1);
  }

  protected override beginLoop(): void {
    this.scrub(BEFORE);
    this.next = 0;
    for (const part of this.parts) part.rewind();
  }

  protected override playForward(seconds: number): boolean {
    const { outermost } = this;
    const { interruptions } = outermost;
    const interrupted = (): boolean => outermost.interruptions !== interruptions || this.destroyed;
    for (let step; (step = this.steps[this.next]); this.next++) {
      const { begins, length } = step;
      const over = isDue(begins + length, seconds);
      this.position = over ? begins + length : seconds;
      for (const tween of step.tweens) {
        if (tween.orphaned) tween.kill();
        // Rounding must not leave a part unfinished in a step that is over.
        const finishes = over && step.length === length;
        tween.playTo(finishes ? Infinity : Math.max(seconds - begins, 0) * tween.timeScale);
        if (interrupted() || outermost.paused) return false;
      }
      // An event may have joined a longer tween to it.
      if (!isDue(begins + step.length, seconds)) break;
      // An event may also append step after step that takes no time.
      this.world.machine.spend(1);
    }
    this.fire('OnUpdate');
    return this.next === this.steps.length;
  }

  protected override show(progress: number): void {
    this.scrub(progress <= 0 ? BEFORE : progress >= 1 ? this.duration + 1 : progress * this.duration);
    if (!this.destroyed) this.fire('OnUpdate');
  }

  /** Shows the steps between where it stands and `to`, in the order in which they are passed. */
  private scrub(to: number): void {
    const from = this.position;
    const [early, late] = from < to ? [from, to] : [to, from];
    this.position = to;
    const passed = this.steps
      .filter(({ begins, length }) => isDue(begins, late) && isDue(early, begins + length))
      .flatMap(({ tweens, begins }) => tweens.map((tween) => ({ tween, seconds: to < 0 ? to : to - begins })));
    for (const { tween, seconds } of to < from ? passed.toReversed() : passed) tween.sample(seconds);
  }

  private adopt(tween: Tween, index: number): void {
    const { steps } = this;
    const step = steps[index]!;
    tween.rewind();
    tween.parent = this;
    if (tween instanceof TweenSequence) this.height = Math.max(this.height, tween.height + 1);
    step.tweens.push(tween);
    step.length = Math.max(step.length, tween.length);
    this.duration = index > 0 ? steps[index - 1]!.begins + steps[index - 1]!.length : 0;
    for (const later of steps.slice(index)) {
      later.begins = this.duration;
      this.duration += later.length;
    }
  }
}
