import type { Vector } from '../math/types.ts';
import { INPUT_DEFAULTS, type InputModifier } from '../project/input-schema.ts';

type Axis = keyof Vector;

export function sizeOf({ X, Y, Z }: Vector): number {
  return Math.sqrt(X * X + Y * Y + Z * Z);
}

/** Never gives a negative zero, which would print with its sign. */
export function byAxis(give: (axis: Axis, index: number) => number): Vector {
  return { X: give('X', 0) || 0, Y: give('Y', 1) || 0, Z: give('Z', 2) || 0 };
}

export function applyModifiers(value: Vector, modifiers: readonly InputModifier[] = []): Vector {
  return modifiers.reduce(applyModifier, value);
}

function applyModifier(value: Vector, modifier: InputModifier): Vector {
  switch (modifier.type) {
    case 'negate':
      return byAxis((axis) => ((modifier.axes ?? INPUT_DEFAULTS.axes).includes(axis) ? -value[axis] : value[axis]));
    case 'swizzle':
      return byAxis((_, index) => value[(modifier.order ?? INPUT_DEFAULTS.order)[index] as Axis]);
    case 'scale':
      return byAxis((axis, index) => value[axis] * ([modifier.x, modifier.y, modifier.z][index] ?? 1));
    case 'deadZone': {
      const { lower = INPUT_DEFAULTS.lower, upper = INPUT_DEFAULTS.upper, axial } = modifier;
      return byAxis((axis) => {
        const size = axial ? Math.abs(value[axis]) : sizeOf(value);
        if (size <= lower) return 0;
        return (value[axis] / size) * (size >= upper ? 1 : (size - lower) / (upper - lower));
      });
    }
  }
}
