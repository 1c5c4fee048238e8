import { nativeEnum } from '#runtime/declare/data-types.ts';
import { bool, float, target, vector } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import { normalizeVector, scaleVector, subtractVectors, vectorLength } from '#runtime/math/vector.ts';
import { push, pushAt, twist } from '#runtime/physics/forces.ts';
import { PrimitiveComponent } from '#runtime/world/primitives.ts';

const category = 'Physics';
const self = target(PrimitiveComponent);

/** Each with its size in radians. */
export const ANGLE_UNITS = [
  ['Degrees', Math.PI / 180],
  ['Radians', 1],
] as const;

export const radialFalloff = nativeEnum('RadialImpulseFalloff', {
  description: 'Whether a radial push weakens with distance.',
  unreal: 'ERadialImpulseFalloff',
  entries: ['Constant', 'Linear'],
});

const PUSHES = [
  {
    name: 'Force',
    turning: 'Torque',
    how: 'addForce',
    when: 'for one frame. Call it every Tick for a steady effect',
    ignoreMass: bool('AccelChange', false, { tooltip: 'Takes the amount as an acceleration, whatever the mass.' }),
  },
  {
    name: 'Impulse',
    turning: 'AngularImpulse',
    how: 'applyImpulse',
    when: 'with one sudden kick',
    ignoreMass: bool('VelChange', false, { tooltip: 'Takes the amount as a change of velocity, whatever the mass.' }),
  },
] as const;

export const pushes = PUSHES.flatMap(({ name, turning, how, when, ignoreMass }) => [
  impureNode(`Physics.Add${name}`, {
    category,
    description: `Pushes a simulated body ${when}.`,
    keywords: 'push',
    unreal: `PrimitiveComponent.Add${name}`,
    inputs: [self, vector(name), ignoreMass],
    run: (primitive, amount, ignores) => push(primitive, how, amount, ignores),
  }),
  impureNode(`Physics.Add${name}AtLocation`, {
    title: `Add ${name} at Location`,
    category,
    description: `Pushes a simulated body at a point in the world, which can spin it, ${when}.`,
    keywords: 'push knock',
    unreal: `PrimitiveComponent.Add${name}AtLocation`,
    inputs: [self, vector(name), vector('Location')],
    run: (primitive, amount, location) => pushAt(primitive, how, amount, location),
  }),
  impureNode(`Physics.AddRadial${name}`, {
    category,
    description: `Pushes a simulated body whose centre is within a radius away from a point, ${when}.`,
    keywords: 'explosion blast',
    unreal: `PrimitiveComponent.AddRadial${name}`,
    inputs: [self, vector('Origin'), float('Radius'), float('Strength'), radialFalloff('Falloff'), ignoreMass],
    run: (primitive, origin, radius, strength, falloff, ignores) => {
      const away = subtractVectors(primitive.worldLocation, origin);
      const reach = vectorLength(away) / radius;
      // A blast is usually sent to everything near it, so what does not simulate is no mistake.
      if (!(reach >= 0 && reach <= 1) || !primitive.simulating) return;
      push(
        primitive,
        how,
        scaleVector(normalizeVector(away), strength * (falloff === 'Linear' ? 1 - reach : 1)),
        ignores,
      );
    },
  }),
  ...ANGLE_UNITS.map(([unit, radians]) =>
    impureNode(`Physics.Add${turning}In${unit}`, {
      title: `Add ${name === 'Force' ? 'Torque' : 'Angular Impulse'} in ${unit}`,
      category,
      description: `Spins a simulated body about the axes of the world ${when}.`,
      keywords: 'spin roll turn',
      unreal: `PrimitiveComponent.Add${turning}In${unit}`,
      inputs: [self, vector(name === 'Force' ? 'Torque' : 'Impulse'), ignoreMass],
      run: (primitive, amount, ignores) => twist(primitive, how, scaleVector(amount, radians), ignores),
    }),
  ),
]);
