// Unreal's collision presets.
import { nativeEnum } from '../declare/data-types.ts';
import type { ValueOf } from '../declare/pins.ts';

const TRACE_CHANNELS = ['Visibility', 'Camera'] as const;
const OBJECT_CHANNELS = ['WorldStatic', 'WorldDynamic', 'Pawn', 'PhysicsBody', 'Vehicle', 'Destructible'] as const;
const CHANNELS = [...TRACE_CHANNELS, ...OBJECT_CHANNELS];

export type Channel = (typeof CHANNELS)[number];
export type Response = 'Ignore' | 'Overlap' | 'Block';

/** Block, Overlap or Ignore, for each of `CHANNELS` in order. */
const PRESETS = {
  NoCollision: 'IIIIIIII',
  BlockAll: 'BBBBBBBB',
  OverlapAll: 'OOOOOOOO',
  BlockAllDynamic: 'BBBBBBBB',
  OverlapAllDynamic: 'OOOOOOOO',
  IgnoreOnlyPawn: 'BBBBIBIB',
  OverlapOnlyPawn: 'BIBBOBOB',
  Pawn: 'IBBBBBBB',
  Spectator: 'IIBIIIII',
  CharacterMesh: 'IBBBIBIB',
  PhysicsActor: 'BBBBBBBB',
  Destructible: 'BBBBBBBB',
  InvisibleWall: 'IBBBBBBB',
  InvisibleWallDynamic: 'IBBBBBBB',
  Trigger: 'IOOOOOOO',
  Ragdoll: 'IBBBIBBB',
  Vehicle: 'BBBBBBBB',
  UI: 'BOOOOOOO',
};

export const collisionProfile = nativeEnum('CollisionProfile', {
  description: 'A preset that says which channels a shape blocks, overlaps or ignores.',
  unreal: 'CollisionProfileName',
  entries: Object.keys(PRESETS) as (keyof typeof PRESETS)[],
});

export const traceChannel = nativeEnum('TraceChannel', {
  description: 'What a trace looks for: things that block sight, or things that block a camera.',
  unreal: 'ETraceTypeQuery',
  entries: TRACE_CHANNELS,
});

export function responseOf(profile: ValueOf<typeof collisionProfile>, channel: Channel): Response {
  const letter = PRESETS[profile][CHANNELS.indexOf(channel)];
  return letter === 'B' ? 'Block' : letter === 'O' ? 'Overlap' : 'Ignore';
}
