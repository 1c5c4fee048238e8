import type { Pin, ValuesOf } from '../declare/pins.ts';
import type { Json } from '../project/schema.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { Kind } from './kinds.ts';

/** What a tween changes. Each one that `channels.ts` lists becomes a node. */
export interface Channel<Target = WorldObject, T = unknown, Pins extends readonly Pin[] = readonly Pin[]> {
  /** The node's, after "Tween". */
  readonly title: string;
  readonly group: string;
  readonly description: string;
  readonly keywords?: string;
  /** With `read`, an `AdditiveKind` gives the node an Additive pin. */
  readonly kind: Kind<T>;
  readonly target?: Pin<'Target', Target>;
  /** More inputs, whose values are the `args`. The tween ends when an object among them is destroyed. */
  readonly pins?: Pins;
  /** The literal of End. */
  readonly end?: Json;
  /** The literal of Play While Paused. */
  readonly playsWhilePaused?: boolean;
  /** The present value, which is where a tween starts unless it is told otherwise. */
  read?(target: Target, args: ValuesOf<Pins>): T;
  write?(target: Target, value: T, args: ValuesOf<Pins>): void;
  /** A warning for a tween that would not do what it is asked to. */
  fault?(target: Target, args: ValuesOf<Pins>): string | undefined;
  /** The node's Value, where that is not the tweened value itself. */
  readonly output?: { readonly type: string; of(target: Target, value: T): unknown };
}

export function channel<Target, T, const Pins extends readonly Pin[] = []>(spec: Channel<Target, T, Pins>): Channel {
  return spec as unknown as Channel;
}
