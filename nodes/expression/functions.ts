// The functions that an expression can call. They behave as the nodes of the same names do.
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE } from '#runtime/math/angle.ts';
import { nextRandom } from '#runtime/math/random.ts';
import { clamp, fraction, lerp, saturate, smoothStep, wrap } from '#runtime/math/scalar.ts';
import { cross, distance, dot, normalizeVector, vectorLength } from '#runtime/math/vector.ts';
import type { Vector } from '#runtime/math/types.ts';
import type { Call } from '#runtime/vm/call.ts';
import type { NativeRun } from '#runtime/vm/natives.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { logarithm, modulo, naturalLog, power, squareRoot } from '../math/warnings.ts';

export type Kind = 'bool' | 'int' | 'float' | 'vector';

export interface Signature {
  readonly parameters: readonly Kind[];
  /** `number` is an int when every argument is one, and a float otherwise. */
  readonly result: Kind | 'number';
  readonly does: NativeRun | Op;
}

type Run = (...args: number[]) => number;

/** `run` is given its arguments and nothing more. */
function numeric(count: number, run: Run, result: Signature['result'] = 'float'): Signature {
  const does =
    count === 1
      ? (a: number): number => run(a)
      : count === 2
        ? (a: number, b: number): number => run(a, b)
        : (a: number, b: number, c: number): number => run(a, b, c);
  return { parameters: Array<Kind>(count).fill('float'), result, does };
}

function warning(count: number, does: NativeRun): Signature {
  return { parameters: Array<Kind>(count).fill('float'), result: 'float', does };
}

const rounding = (round: Run): Signature => numeric(1, (a) => round(a) | 0, 'int');

export const FUNCTIONS: ReadonlyMap<string, Signature> = new Map(
  Object.entries<Signature>({
    abs: numeric(1, Math.abs, 'number'),
    sign: numeric(1, (a) => Math.sign(a) || 0, 'number'),
    min: numeric(2, Math.min, 'number'),
    max: numeric(2, Math.max, 'number'),
    clamp: numeric(3, clamp, 'number'),
    wrap: numeric(3, wrap, 'number'),
    round: rounding(Math.round),
    floor: rounding(Math.floor),
    ceil: rounding(Math.ceil),
    trunc: rounding(Math.trunc),
    frac: numeric(1, fraction),
    saturate: numeric(1, saturate),
    lerp: numeric(3, lerp),
    smoothstep: numeric(3, smoothStep),
    square: numeric(1, (a) => a * a),
    sqrt: warning(1, squareRoot),
    pow: warning(2, power),
    power: warning(2, power),
    exp: numeric(1, Math.exp),
    loge: warning(1, naturalLog),
    log: warning(2, logarithm),
    mod: warning(2, modulo),
    sin: numeric(1, Math.sin),
    cos: numeric(1, Math.cos),
    tan: numeric(1, Math.tan),
    asin: numeric(1, (a) => Math.asin(clamp(a, -1, 1))),
    acos: numeric(1, (a) => Math.acos(clamp(a, -1, 1))),
    atan: numeric(1, Math.atan),
    atan2: numeric(2, (y, x) => Math.atan2(y + 0, x + 0)),
    radians: numeric(1, (a) => a * RADIANS_PER_DEGREE),
    degrees: numeric(1, (a) => a * DEGREES_PER_RADIAN),
    pi: { parameters: [], result: 'float', does: () => Math.PI },
    rand: { parameters: [], result: 'float', does: (call: Call) => nextRandom(call.world.random) },
    vec: { parameters: ['float', 'float', 'float'], result: 'vector', does: Op.MakeVector },
    dot: { parameters: ['vector', 'vector'], result: 'float', does: dot },
    cross: { parameters: ['vector', 'vector'], result: 'vector', does: cross },
    distance: { parameters: ['vector', 'vector'], result: 'float', does: distance },
    length: { parameters: ['vector'], result: 'float', does: vectorLength },
    normalize: { parameters: ['vector'], result: 'vector', does: (v: Vector) => normalizeVector(v) },
  }),
);
