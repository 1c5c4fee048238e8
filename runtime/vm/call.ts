import type { Type } from '../types/type.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { World } from '../world/world.ts';

/** The last argument of a node's `run`. It is valid only until `run` returns. */
export interface Call {
  readonly world: World;
  /** The object whose graph is running. */
  readonly self: WorldObject;
  /** The types that the node's `wildcard` and `wildcard2` pins took. */
  readonly wildcard: Type;
  readonly wildcard2: Type;
  /** Logs a warning that names this node. Play goes on. */
  warn(message: string): void;
  /** Counts work on this many items or letters against the loop limit, so that an endless loop of it ends soon. */
  spend(items: number): void;
  /** Stops play with an error that names this node. */
  fail(message: string): never;
}
