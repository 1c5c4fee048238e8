import type { PlayerController } from '../framework/player-controller.ts';
import type { Vector, Vector2D } from '../math/types.ts';
import type { Actor } from '../world/actor.ts';

export type InputMode = 'GameOnly' | 'UIOnly' | 'GameAndUI';
export type TriggerState = 'None' | 'Ongoing' | 'Triggered';

/** An event that has told its actor of a press or a push, and so owes it the end of that. */
export interface Hold {
  readonly actor: Actor;
  /** See `bindingId`. */
  readonly id: string;
  /** The keys that keep it down, in the order in which they were pressed. */
  keys: string[];
  /** Whether an action was last Triggered, and so completes. */
  triggered: boolean;
}

/** One key of one mapping context. */
export interface MappingState {
  /** For how many steps it has been down. */
  steps: number;
  /** It was already down when it came into effect, and counts only after a release. */
  ignored: boolean;
}

export interface ActionState {
  readonly state: TriggerState;
  readonly value: Vector;
  /** Since it started, which is step 0. */
  readonly steps: number;
  readonly triggeredSteps: number;
}

export interface PlayerInput {
  readonly controller: PlayerController;
  /** Undefined until a graph sets it or the player first has a pawn. */
  mode: InputMode | undefined;
  readonly held: Set<string>;
  /** The keys that went down in this step, and those that came up. */
  readonly pressed: Set<string>;
  readonly released: Set<string>;
  /** As the devices gave them for this step. */
  readonly axes: Map<string, number>;
  /** The actors whose input is enabled for this player, in the order in which it was. */
  readonly receivers: Set<Actor>;
  readonly holds: Map<string, Hold>;
  /** The priority of each mapping context that is on, in the order in which they were added. */
  readonly contexts: Map<string, number>;
  mappings: Map<string, MappingState>;
  /** Those that are under way, or ended in this step. */
  actions: Map<string, ActionState>;
}

export interface InputState {
  cursor: Vector2D | null;
  viewport: Vector2D;
  /** See `inputOf`. */
  readonly players: Map<PlayerController, PlayerInput>;
  /** Actors with input events whose input nobody has turned on or off: most likely it was forgotten. */
  readonly undecided: Set<Actor>;
  /** Pawns and controllers on which Disable Input has been called. */
  readonly disabled: Set<Actor>;
}

export const DEFAULT_VIEWPORT: Vector2D = { X: 1280, Y: 720 };

export function emptyInputState(): InputState {
  return { cursor: null, viewport: DEFAULT_VIEWPORT, players: new Map(), undecided: new Set(), disabled: new Set() };
}

export function inputOf(controller: PlayerController): PlayerInput {
  const { state, program } = controller.world;
  const known = state.input.players.get(controller);
  if (known) return known;
  const active = (program.settings.input?.contexts ?? []).filter((context) => context.active);
  const player: PlayerInput = {
    controller,
    mode: undefined,
    held: new Set(),
    pressed: new Set(),
    released: new Set(),
    axes: new Map(),
    receivers: new Set(),
    holds: new Map(),
    contexts: new Map(active.map(({ name, priority = 0 }) => [name, priority])),
    mappings: new Map(),
    actions: new Map(),
  };
  state.input.players.set(controller, player);
  return player;
}
