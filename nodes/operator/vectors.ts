// Vector arithmetic is lowered to float instructions, one for each axis.
// The optimizer then drops every vector that is made only to be taken apart again, so a formula allocates once.
import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { declareNode, type NodeDeclaration, type NodeInfo } from '#runtime/declare/node.ts';
import { float, vector } from '#runtime/declare/pins.ts';
import { FLOAT } from '#runtime/types/type.ts';
import { Op } from '#runtime/vm/opcodes.ts';
import { ARITHMETIC } from './numbers.ts';
import { operatorNode } from './operator-node.ts';

const category = 'Math|Vector';

type Axes = readonly [Register, Register, Register];

/** A float stands for a vector with that value on every axis. */
function axesOf(code: NodeCode, value: Register): Axes {
  if (value.numeric) return [value, value, value];
  return [code.op(Op.VectorX, FLOAT, value), code.op(Op.VectorY, FLOAT, value), code.op(Op.VectorZ, FLOAT, value)];
}

function eachAxis(code: NodeCode, op: Op, a: Axes, b: Axes): Axes {
  return [code.op(op, FLOAT, a[0], b[0]), code.op(op, FLOAT, a[1], b[1]), code.op(op, FLOAT, a[2], b[2])];
}

function dot(code: NodeCode, a: Axes, b: Axes): Register {
  return eachAxis(code, Op.MultiplyFloat, a, b).reduce((sum, product) => code.op(Op.AddFloat, FLOAT, sum, product));
}

const join = (code: NodeCode, axes: Axes): Register => code.op(Op.MakeVector, code.outputType('ReturnValue'), ...axes);

const FORMS = [
  ['Add', Op.AddFloat, 'Adds B to A'],
  ['Subtract', Op.SubtractFloat, 'Subtracts B from A'],
  ['Multiply', Op.MultiplyFloat, 'Multiplies A by B'],
  ['Divide', Op.DivideFloat, 'Divides A by B'],
] as const;

export const arithmetic = FORMS.flatMap(([name, op, words]) => {
  const emit = (code: NodeCode, a: Register, b: Register): Register =>
    join(code, eachAxis(code, op, axesOf(code, a), axesOf(code, b)));
  const common = { ...ARITHMETIC[name], category, a: vector, emit };
  const divides = name === 'Divide';
  return [
    operatorNode(`Vector.${name}`, {
      ...common,
      description: `${words}, axis by axis.`,
      unreal: `KismetMathLibrary.${name}_VectorVector`,
      initialB: divides ? { X: 1, Y: 1, Z: 1 } : undefined,
      addPin: !divides,
    }),
    operatorNode(`Vector.${name}Float`, {
      ...common,
      title: `${name} (Vector, Float)`,
      description: `${words} on every axis.`,
      unreal: [`KismetMathLibrary.${name}_VectorFloat`, `KismetMathLibrary.${name}_VectorInt`],
      b: float,
      initialB: divides ? 1 : undefined,
    }),
  ];
});

export const dotProduct = operatorNode('Vector.Dot', {
  title: 'Dot Product',
  category,
  description: 'For unit vectors, the cosine of the angle between them.',
  unreal: 'KismetMathLibrary.Dot_VectorVector',
  symbol: 'dot',
  a: vector,
  result: float,
  emit: (code, a, b) => dot(code, axesOf(code, a), axesOf(code, b)),
});

export const crossProduct = operatorNode('Vector.Cross', {
  title: 'Cross Product',
  category,
  description: 'A vector at right angles to both A and B. Forward cross right is up.',
  unreal: 'KismetMathLibrary.Cross_VectorVector',
  symbol: 'cross',
  a: vector,
  emit(code, a, b) {
    const [[ax, ay, az], [bx, by, bz]] = [axesOf(code, a), axesOf(code, b)];
    const forward = eachAxis(code, Op.MultiplyFloat, [ay, az, ax], [bz, bx, by]);
    const backward = eachAxis(code, Op.MultiplyFloat, [az, ax, ay], [by, bz, bx]);
    return join(code, eachAxis(code, Op.SubtractFloat, forward, backward));
  },
});

/** The length of one vector, or of the difference between two. */
function lengthNode(type: string, pins: readonly string[], squared: boolean, info: NodeInfo): NodeDeclaration {
  return declareNode(type, {
    category,
    ...info,
    shape: () => ({ style: 'pure', inputs: pins.map((name) => vector(name)), outputs: [float()] }),
    lower(code) {
      const axes = code
        .inputs(pins)
        .map((value) => axesOf(code, value))
        .reduce((a, b) => eachAxis(code, Op.SubtractFloat, a, b));
      const square = dot(code, axes, axes);
      code.setOutput('ReturnValue', squared ? square : code.op(Op.SquareRoot, FLOAT, square));
    },
  });
}

export const lengths = [
  lengthNode('Vector.Length', ['A'], false, {
    title: 'Vector Length',
    description: 'How long a vector is.',
    keywords: 'size magnitude',
    unreal: 'KismetMathLibrary.VSize',
  }),
  lengthNode('Vector.LengthSquared', ['A'], true, {
    title: 'Vector Length Squared',
    description: "The square of a vector's length, which is quicker to find.",
    unreal: 'KismetMathLibrary.VSizeSquared',
  }),
  lengthNode('Vector.Distance', ['V1', 'V2'], false, {
    title: 'Distance (Vector)',
    description: 'How far apart two points are.',
    unreal: 'KismetMathLibrary.Vector_Distance',
  }),
  lengthNode('Vector.DistanceSquared', ['V1', 'V2'], true, {
    description: 'The square of the distance between two points, which is quicker to find.',
    unreal: 'KismetMathLibrary.Vector_DistanceSquared',
  }),
];
