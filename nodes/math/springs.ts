import { nativeStruct, type NativeStruct } from '#runtime/declare/data-types.ts';
import type { NodeDeclaration } from '#runtime/declare/node.ts';
import { bool, byRef, float, quat, vector, type PinType } from '#runtime/declare/pins.ts';
import { fromRotationVector, multiplyQuats, normalizeQuat, turnBetween } from '#runtime/math/quat.ts';
import { clamp } from '#runtime/math/scalar.ts';
import { stepSpring } from '#runtime/math/spring.ts';
import type { Quat, Vector } from '#runtime/math/types.ts';
import { addVectors, mapVector, subtractVectors, ZERO_VECTOR } from '#runtime/math/vector.ts';
import { nodeGroup } from './node-group.ts';

const { impure } = nodeGroup('Math|Interpolation');
const advanced = { advanced: true };

/** How values of one type move. Every spring works on vectors of offset and velocity; a float uses only X. */
interface Motion<T> {
  readonly domain: string;
  /** The type's name in Unreal's functions. */
  readonly name: string;
  readonly type: PinType<T>;
  offsetBetween(from: T, to: T): Vector;
  moved(value: T, offset: Vector): T;
  /** For a type that can have bounds: their default, and the nearest value within them. */
  readonly bounds?: { literal(limit: number): number | Vector; keep(value: T, min: T, max: T): T };
}

function springDeclarations<T>({
  domain,
  name,
  type,
  offsetBetween,
  moved,
  bounds,
}: Motion<T>): (NativeStruct | NodeDeclaration)[] {
  const springState = nativeStruct(`${name}SpringState`, {
    description: 'What a spring remembers between frames. Each spring needs a variable of its own.',
    unreal: `${name}SpringState`,
    opaque: true,
    fields: [vector('Velocity'), type('PreviousTarget'), bool('Started')],
  });
  const state = byRef(springState('SpringState'));
  const tuning = [
    float('Stiffness', 100),
    float('CriticalDampingFactor', 1, { tooltip: '0 swings for ever, and 1 settles without swinging.' }),
    float('DeltaTime'),
    float('Mass', 1, advanced),
    float('TargetVelocityAmount', 1, {
      ...advanced,
      tooltip: '1 keeps up with a moving target, and 0 trails it smoothly.',
    }),
    bool('InitializeFromTarget', false, advanced),
  ] as const;
  const limits = bounds
    ? [
        bool('Clamp', false, advanced),
        type('MinValue', bounds.literal(-1), advanced),
        type('MaxValue', bounds.literal(1), advanced),
      ]
    : [];
  const interp = impure(`${domain}.SpringInterp`, {
    title: `${name} Spring Interp`,
    description: 'Moves Current towards Target as a spring would. Call it every frame.',
    keywords: 'damp bounce smooth',
    unreal: `${name}SpringInterp`,
    inputs: [type('Current'), type('Target'), state, ...tuning, ...limits],
    output: type(),
    run(current, target, memory, stiffness, damping, seconds, mass, following, fromTarget, ...rest) {
      const { Velocity, PreviousTarget, Started } = memory.get();
      const start = fromTarget && !Started ? target : current;
      if (seconds <= 0) return start;
      const offset = offsetBetween(target, start);
      const drift = Started ? offsetBetween(PreviousTarget, target) : ZERO_VECTOR;
      const step = (axis: keyof Vector): readonly [number, number] =>
        mass > 0
          ? stepSpring(
              { stiffness, damping, mass },
              offset[axis],
              Velocity[axis],
              (drift[axis] * following) / seconds,
              seconds,
            )
          : [0, 0];
      const steps = { X: step('X'), Y: step('Y'), Z: step('Z') };
      const free = moved(
        target,
        mapVector(offset, (_, axis) => steps[axis][0]),
      );
      const [clamped, min, max] = rest as unknown as [boolean, T, T];
      const result = bounds && clamped ? bounds.keep(free, min, max) : free;
      // An axis that has met its bound stops there.
      const blocked = result === free ? ZERO_VECTOR : offsetBetween(free, result);
      memory.set({
        Velocity: mapVector(blocked, (cut, axis) => (cut === 0 ? steps[axis][1] : 0)),
        PreviousTarget: target,
        Started: true,
      });
      return result;
    },
  });
  const reset = impure(`${domain}.ResetSpringState`, {
    title: `Reset ${name} Spring State`,
    description: 'Brings a spring to rest, and makes it forget its last target.',
    unreal: `Reset${name}SpringState`,
    inputs: [state],
    run: (memory) => memory.set({ ...memory.get(), Velocity: ZERO_VECTOR, Started: false }),
  });
  return [springState, interp, reset];
}

export const springs = [
  ...springDeclarations<number>({
    domain: 'Float',
    name: 'Float',
    type: float,
    offsetBetween: (from, to) => ({ X: to - from, Y: 0, Z: 0 }),
    moved: (value, { X }) => value + X,
    bounds: { literal: (limit) => limit, keep: clamp },
  }),
  ...springDeclarations<Vector>({
    domain: 'Vector',
    name: 'Vector',
    type: vector,
    offsetBetween: (from, to) => subtractVectors(to, from),
    moved: addVectors,
    bounds: {
      literal: (limit) => mapVector(ZERO_VECTOR, () => limit),
      keep: (v, min, max) => mapVector(v, (value, axis) => clamp(value, min[axis], max[axis])),
    },
  }),
  ...springDeclarations<Quat>({
    domain: 'Quat',
    name: 'Quaternion',
    type: quat,
    offsetBetween: turnBetween,
    moved: (value, turn) => normalizeQuat(multiplyQuats(fromRotationVector(turn), value)),
  }),
];
