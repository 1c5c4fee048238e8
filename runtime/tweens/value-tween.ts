import { curveNamed, floatAt, type Curve } from '../curves/curve.ts';
import { nativeClass } from '../declare/class.ts';
import type { Value } from '../types/value.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { Channel } from './channel.ts';
import { CHANNELS } from './channels.ts';
import { easeTween, type TweenEasing } from './easings.ts';
import type { AdditiveKind } from './kinds.ts';
import { Tween } from './tween.ts';

/** A method of the tween's maker that reads one of the node's inputs anew, and stores it in the tween. */
export interface Reader {
  readonly method: string;
  readonly captured: readonly Value[];
}

export class ValueTween extends nativeClass('ValueTween', Tween, {
  description: 'A tween that eases one value.',
  abstract: true,
}) {
  /** A key of `CHANNELS`. */
  channelName = '';
  target: WorldObject | null = null;
  args: Value[] = [];
  /** An object among the `args`. */
  guide: WorldObject | null = null;
  /** Null until it has been read. */
  start: Value = null;
  end: Value = null;
  startReader: Reader | null = null;
  endReader: Reader | null = null;
  additive = false;
  variant = false;
  easing: TweenEasing = 'Linear';
  easeParam1 = 0;
  easeParam2 = 0;
  /** The name of a float curve asset, which takes the place of the easing. */
  curveName: string | null = null;
  /** See `progress`. */
  shown = 0;
  // Private, so that snapshots leave them out.
  #channel: Channel | undefined;
  #curve: Curve | undefined;

  get channel(): Channel {
    return (this.#channel ??= CHANNELS[this.channelName]!);
  }

  override get progress(): number {
    return this.shown;
  }

  override get orphaned(): boolean {
    return super.orphaned || this.target?.destroyed === true || this.guide?.destroyed === true;
  }

  /**
   * Null until the start has been read. It is worked out and not kept, since the kept vectors of a crowd would
   * outlive the frame and keep the collector copying.
   */
  get value(): Value {
    const { start, end } = this;
    if (start === null) return null;
    const { kind } = this.channel;
    const { alpha } = this;
    if (this.additive) return (kind as AdditiveKind).add(start, end, alpha) as Value;
    return alpha === 1 ? end : (kind.mix(start, end, alpha, this.variant) as Value);
  }

  protected override show(progress: number): void {
    if (this.orphaned) return this.kill();
    const { channel } = this;
    if (this.start === null) {
      if (this.startReader) this.read(this.startReader);
      else this.start = channel.read!(this.target!, this.args) as Value;
    }
    if (this.endReader && !this.maker!.destroyed) this.read(this.endReader);
    this.shown = progress;
    channel.write?.(this.target!, this.value, this.args);
    // A move can raise overlap events, which may kill it.
    if (!this.destroyed) this.fire('OnUpdate');
  }

  private get alpha(): number {
    if (this.curveName === null) return easeTween(this.easing, this.shown, this.easeParam1, this.easeParam2);
    return floatAt((this.#curve ??= curveNamed(this.world.program, this.curveName)!), this.shown);
  }

  private read({ method, captured }: Reader): void {
    this.maker!.call(method, this, ...captured);
  }
}
