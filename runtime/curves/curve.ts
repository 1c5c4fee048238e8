// Curves of one or more channels, as curve assets and timeline tracks hold them.
import type { Color, Vector } from '../math/types.ts';
import type { CurveAsset, Track } from '../project/curve-schema.ts';
import { lookup } from '../project/lookup.ts';
import type { Program } from '../vm/program.ts';
import { evaluateKeys, sortedKeys, type CurveKey } from './keys.ts';

/** A curve asset or a track. */
export type CurveSource = Pick<Track, 'type' | 'keys'>;

/** The keys of each channel, in order of time, listed as `CHANNELS` lists their names. */
export type Curve = readonly (readonly CurveKey[])[];

export const CHANNELS: Readonly<Record<Track['type'], readonly string[]>> = {
  float: ['Value'],
  event: ['Value'],
  vector: ['X', 'Y', 'Z'],
  color: ['R', 'G', 'B', 'A'],
};

/** The type of the assets that a track can follow. */
export const CURVE_TYPES: Readonly<Record<Track['type'], string>> = {
  float: 'CurveFloat',
  event: 'CurveFloat',
  vector: 'CurveVector',
  color: 'CurveLinearColor',
};

const sorted = new WeakMap<CurveSource, Curve>();

export function curveOf(source: CurveSource): Curve {
  let curve = sorted.get(source);
  if (!curve) sorted.set(source, (curve = CHANNELS[source.type].map((name) => sortedKeys(lookup(source.keys, name)))));
  return curve;
}

/** The curve that a pin names, or nothing for None. */
export function curveNamed({ assets }: Program, name: string, type?: CurveAsset['type']): Curve | undefined {
  const asset = assets.get(name);
  return asset?.kind === 'curve' && asset.type === (type ?? asset.type) ? curveOf(asset) : undefined;
}

export function floatAt(curve: Curve, time: number): number {
  return evaluateKeys(curve[0]!, time);
}

export function vectorAt(curve: Curve, time: number): Vector {
  return { X: evaluateKeys(curve[0]!, time), Y: evaluateKeys(curve[1]!, time), Z: evaluateKeys(curve[2]!, time) };
}

/** Opaque where the alpha channel has no keys. */
export function colorAt(curve: Curve, time: number): Color {
  const { X: R, Y: G, Z: B } = vectorAt(curve, time);
  return { R, G, B, A: evaluateKeys(curve[3]!, time, 1) };
}

/** The least and the greatest among all keys, or zeros where there are none. */
export function keyRange(curve: Curve, part: 'time' | 'value'): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (const keys of curve) for (const key of keys) [min, max] = [Math.min(min, key[part]), Math.max(max, key[part])];
  return min > max ? [0, 0] : [min, max];
}
