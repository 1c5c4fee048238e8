// Nodes that work on a vector axis by axis.
import { arrayOf, float, vector } from '#runtime/declare/pins.ts';
import { clamp, snapToGrid } from '#runtime/math/scalar.ts';
import { addVectors, mapVector, negateVector, scaleVector, ZERO_VECTOR } from '#runtime/math/vector.ts';
import { nodeGroup } from './node-group.ts';

const { pure, operator } = nodeGroup('Math|Vector');
const A = vector('A');

const EXTREMES = [
  ['Min', 'smallest', Math.min],
  ['Max', 'largest', Math.max],
] as const;

export const components = [
  ...EXTREMES.flatMap(([name, word, pick]) => [
    pure(`Vector.Get${name}Element`, {
      description: `The ${word} of X, Y and Z.`,
      unreal: `Get${name}Element`,
      inputs: [A],
      output: float(),
      run: ({ X, Y, Z }) => pick(X, Y, Z),
    }),
    pure(`Vector.GetAbs${name}`, {
      description: `The ${word} of X, Y and Z without their signs.`,
      unreal: `Vector_GetAbs${name}`,
      inputs: [A],
      output: float(),
      run: ({ X, Y, Z }) => pick(...[X, Y, Z].map(Math.abs)),
    }),
    operator(`Vector.Component${name}`, {
      description: `The ${word} value on each axis.`,
      unreal: `Vector_Component${name}`,
      a: vector,
      run: (a, b) => mapVector(a, (value, axis) => pick(value, b[axis])),
    }),
  ]),
  pure('Vector.Negate', {
    title: 'Negate Vector',
    description: 'The opposite vector.',
    keywords: '- minus invert reverse',
    unreal: 'NegateVector',
    inputs: [A],
    output: vector(),
    run: negateVector,
  }),
  pure('Vector.Abs', {
    title: 'Absolute (Vector)',
    description: 'Each axis without its sign.',
    unreal: 'Vector_GetAbs',
    inputs: [A],
    output: vector(),
    run: (a) => mapVector(a, (value) => Math.abs(value)),
  }),
  pure('Vector.Sign', {
    title: 'Get Sign Vector',
    description: '-1 on each axis that is negative, and 1 on the others.',
    unreal: 'Vector_GetSignVector',
    inputs: [A],
    output: vector(),
    run: (a) => mapVector(a, (value) => (value < 0 ? -1 : 1)),
  }),
  pure('Vector.Reciprocal', {
    title: 'Reciprocal (Vector)',
    description: 'One over each axis. An axis of 0 stays 0.',
    keywords: 'inverse scale',
    unreal: 'Vector_Reciprocal',
    inputs: [A],
    output: vector(),
    run: (a) => mapVector(a, (value) => (value === 0 ? 0 : 1 / value)),
  }),
  pure('Vector.SnapToGrid', {
    title: 'Vector Snapped to Grid',
    description: 'The nearest multiple of the grid size on each axis.',
    unreal: 'Vector_SnappedToGrid',
    inputs: [vector('InVect'), float('InGridSize')],
    output: vector(),
    run: (a, grid) => mapVector(a, (value) => snapToGrid(value, grid)),
  }),
  pure('Vector.BoundedToBox', {
    description: 'Keeps each axis between those of two corners.',
    keywords: 'clamp',
    unreal: 'Vector_BoundedToBox',
    inputs: [vector('InVect'), vector('InBoxMin'), vector('InBoxMax')],
    output: vector(),
    run: (a, min, max) => mapVector(a, (value, axis) => clamp(value, min[axis], max[axis])),
  }),
  pure('Vector.BoundedToCube', {
    description: 'Keeps each axis within a radius of 0.',
    keywords: 'clamp',
    unreal: 'Vector_BoundedToCube',
    inputs: [vector('InVect'), float('InRadius')],
    output: vector(),
    run: (a, radius) => mapVector(a, (value) => clamp(value, -radius, radius)),
  }),
  pure('Vector.Average', {
    title: 'Get Vector Array Average',
    description: 'The middle of some points. An empty array gives zero.',
    keywords: 'center mean',
    unreal: 'GetVectorArrayAverage',
    inputs: [arrayOf(vector)('Vectors')],
    output: vector(),
    run(points, call) {
      call.spend(points.length);
      return scaleVector(points.reduce(addVectors, ZERO_VECTOR), 1 / Math.max(points.length, 1));
    },
  }),
];
