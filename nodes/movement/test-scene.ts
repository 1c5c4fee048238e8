// Levels of boxes with one moving actor in them, for the tests of movement and AI.
import type { Rotator, Vector } from '#runtime/math/types.ts';
import type { Asset, BlueprintAsset, Json, PlacedActor } from '#runtime/project/schema.ts';
import type { Actor } from '#runtime/world/actor.ts';
import { get, node, play, type NodeRef, type Played } from '../testing.ts';

type Extras = Partial<PlacedActor> & { readonly scale?: Vector; readonly rotation?: Rotator };
type Triple = readonly [number, number, number];

/** The height of the centre of a default character that stands at 0. */
export const STANDING = 90.15;

export const xyz = (X = 0, Y = 0, Z = 0): Vector => ({ X, Y, Z });
export const self = (): NodeRef => node('Object.Self');
export const tick = (...steps: NodeRef[]): NodeRef => node('Event.Tick').on('Then', ...steps);
export const onMovement = (type: string, inputs: Record<string, Json> = {}): NodeRef =>
  node(type, { Target: get('CharacterMovement'), ...inputs });

export function placed(className: string, at: Triple, extras: Extras = {}): PlacedActor {
  const { scale = xyz(1, 1, 1), rotation = { Roll: 0, Pitch: 0, Yaw: 0 }, ...more } = extras;
  return { name: '', class: className, transform: { Location: xyz(...at), Rotation: rotation, Scale: scale }, ...more };
}

export function box(at: Triple, [x, y, z]: Triple, more: Extras = {}): PlacedActor {
  return placed('StaticMeshActor', at, { scale: xyz(x / 100, y / 100, z / 100), ...more });
}

/** A slope whose surface rises along X from (`x`, 0, 0). */
export function ramp(x: number, degrees: number): PlacedActor {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return box([x + 1000 * cos + 50 * sin, 0, 1000 * sin - 50 * cos], [2000, 1000, 100], {
    rotation: { Roll: 0, Pitch: degrees, Yaw: 0 },
  });
}

export function crate(at: Triple): PlacedActor {
  const values = {
    'StaticMeshComponent.SimulatePhysics': true,
    'StaticMeshComponent.CollisionProfile': 'PhysicsActor',
  };
  return box(at, [100, 100, 100], { name: 'Crate', values });
}

export function trigger(at: Triple, size: Triple): PlacedActor {
  return box(at, size, { values: { 'StaticMeshComponent.CollisionProfile': 'OverlapAll' } });
}

export const FLOOR = box([0, 0, -50], [20000, 20000, 100], { name: 'Floor' });

export interface Scene extends Played {
  readonly subject: Actor;
  readonly at: () => Vector;
  readonly named: (name: string) => Actor;
  /** Plays some frames, and gives the subject's location after each. */
  readonly run: (frames: number, beforeEach?: (frame: number) => void) => Vector[];
}

export interface SceneOptions {
  readonly at?: Triple;
  readonly values?: Record<string, Json>;
  readonly floor?: boolean;
  readonly assets?: Record<string, Asset>;
}

export async function scene(
  subject: BlueprintAsset,
  others: PlacedActor[] = [],
  options: SceneOptions = {},
): Promise<Scene> {
  const { at = [0, 0, STANDING], values, floor = true, assets } = options;
  const all = [...(floor ? [FLOOR] : []), ...others, placed('BP_Subject', at, { name: 'Subject', values })];
  const Main: Asset = { kind: 'level', actors: all.map((actor, i) => ({ ...actor, name: actor.name || `Actor${i}` })) };
  const played = await play({
    format: 1,
    name: 'Test',
    startLevel: 'Main',
    assets: { Main, BP_Subject: subject, ...assets },
  });
  const named = (name: string): Actor => [...played.world.actors].find((actor) => actor.name === name)!;
  const actor = named('Subject');
  const run: Scene['run'] = (frames, beforeEach) =>
    Array.from({ length: frames }, (_, frame) => {
      beforeEach?.(frame);
      played.world.step();
      return actor.root.worldLocation;
    });
  return { ...played, subject: actor, at: () => actor.root.worldLocation, named, run };
}
