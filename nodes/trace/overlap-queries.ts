// What is in a shape right now. Unlike overlap events, these go by object type alone.
import { arrayOf, bool, classOf, float, objectOf, vector, type Pin } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import type { Vector } from '#runtime/math/types.ts';
import { objectChannel, type Channel } from '#runtime/physics/profiles.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Actor } from '#runtime/world/actor.ts';
import { actorsOf } from '../physics/overlapping.ts';
import { BOX, CAPSULE, SPHERE, type QueryShape } from './query-shapes.ts';

const SHAPES: readonly QueryShape[] = [
  { ...SPHERE, pins: [float('SphereRadius')] },
  { ...BOX, pins: [vector('BoxExtent')] },
  CAPSULE,
];

type AfterShape = [types: Channel[], className: string | null, ignored: (Actor | null)[], call: Call];

export const queries = SHAPES.flatMap((shape) =>
  (['Actor', 'Component'] as const).map((kind) => {
    const base = kind === 'Actor' ? kind : 'PrimitiveComponent';
    const inputs: readonly Pin[] = [
      vector(`${shape.name}Pos`),
      ...shape.pins,
      arrayOf(objectChannel)('ObjectTypes', undefined, { tooltip: 'Every type, when it is empty.' }),
      classOf(base)(`${kind}ClassFilter`),
      arrayOf(objectOf(Actor))('ActorsToIgnore'),
    ];
    const found: Pin = arrayOf(objectOf(base))(`Out${kind}s`);
    return impureNode(`Trace.${shape.name}Overlap${kind}s`, {
      category: 'Collision',
      description: `Finds the ${kind.toLowerCase()}s that are in a ${shape.name.toLowerCase()}, wholly or in part.`,
      keywords: 'near within area radius',
      unreal: `KismetSystemLibrary.${shape.name}Overlap${kind}s`,
      inputs,
      outputs: [found, bool()],
      run: (...values: unknown[]): [unknown, boolean] => {
        const afterShape = 1 + shape.pins.length;
        const [types, className, ignored, { world }] = values.slice(afterShape) as AfterShape;
        const primitives = world.physics.overlapShape(
          shape.solid!(values[0] as Vector, ...values.slice(1, afterShape)),
          ({ actor, collision }) =>
            (types.length === 0 || types.includes(collision.objectType)) && !ignored.includes(actor),
        );
        const result =
          kind === 'Actor'
            ? actorsOf(primitives, className)
            : primitives.filter((one) => className === null || one.isA(className));
        return [result, result.length > 0];
      },
    });
  }),
);
