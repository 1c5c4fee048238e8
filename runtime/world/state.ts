import { seedRandom, type RandomState } from '../math/random.ts';
import { emptyPhysicsState, type PhysicsState } from '../physics/physics.ts';
import type { Problem } from '../project/problem.ts';
import type { UserWidget } from '../ui/user-widget.ts';
import type { Actor } from './actor.ts';
import type { Camera } from './camera.ts';
import type { DebugDisplay } from './debug-display.ts';
import { emptyDelayState, type DelayState } from './delays.ts';
import { emptyInputState, type InputState } from './input.ts';
import { emptyLogState, type LogState } from './log.ts';
import type { TickGroup } from './ticking.ts';
import { emptyTimerState, type TimerState } from './timers.ts';
import { DEFAULT_WALL_CLOCK, type WallClockState } from './wall-clock.ts';
import type { WorldObject } from './world-object.ts';

/** `quit` is the game's own doing; `ended` is a call to `World.end`. */
export type StopReason = { readonly kind: 'quit' | 'ended' } | { readonly kind: 'error'; readonly problem: Problem };

/** The roots of everything that a snapshot holds. Only plain data and references to objects may hang from here. */
export interface WorldState {
  phase: 'empty' | 'constructed' | 'playing';
  stopReason: StopReason | null;
  /** Quit Game has run, and play ends with this frame. */
  quitting: boolean;
  frame: number;
  nextId: number;
  /** By class: the number in the name of its next instance. */
  readonly nameCounts: Map<string, number>;
  readonly random: RandomState;
  /** In the order in which they were made. */
  readonly actors: Set<Actor>;
  readonly cameras: Set<Camera>;
  /** Those in the viewport, from back to front. */
  widgets: readonly UserWidget[];
  readonly ticking: Readonly<Record<TickGroup, Set<WorldObject>>>;
  /** How many construction scripts are running. */
  constructing: number;
  readonly delays: DelayState;
  readonly timers: TimerState;
  readonly input: InputState;
  wallClock: WallClockState;
  readonly physics: PhysicsState;
  readonly debug: DebugDisplay;
  readonly log: LogState;
}

export function emptyWorldState(seed: number): WorldState {
  return {
    phase: 'empty',
    stopReason: null,
    quitting: false,
    frame: 0,
    nextId: 1,
    nameCounts: new Map(),
    random: seedRandom(seed),
    actors: new Set(),
    cameras: new Set(),
    widgets: [],
    ticking: { actors: new Set(), components: new Set(), widgets: new Set() },
    constructing: 0,
    delays: emptyDelayState(),
    timers: emptyTimerState(),
    input: emptyInputState(),
    wallClock: { ...DEFAULT_WALL_CLOCK, frame: 0 },
    physics: emptyPhysicsState(),
    debug: { messages: [], lines: [] },
    log: emptyLogState(),
  };
}
