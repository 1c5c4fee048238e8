import { arrayOf, bool, classOf, float, objectOf, vector } from '#runtime/declare/pins.ts';
import { eventNode, impureNode } from '#runtime/declare/simple-nodes.ts';
import { applyDamage, applyPointDamage, applyRadialDamage } from '#runtime/framework/damage.ts';
import { traceChannel } from '#runtime/physics/profiles.ts';
import { hitResult } from '#runtime/physics/trace.ts';
import { Actor, damageCauser, damageType, instigatedBy } from '#runtime/world/actor.ts';

const category = 'Game|Damage';
const keywords = 'hurt hit health';
const damagedActor = objectOf<Actor>(Actor)('DamagedActor');
const baseDamage = float('BaseDamage');
const typeClass = classOf('DamageType')('DamageTypeClass');
const eventInstigator = objectOf('Controller')('EventInstigator');
const BLAST_SOURCE = [
  typeClass,
  arrayOf(objectOf<Actor>(Actor))('IgnoreActors'),
  damageCauser,
  objectOf('Controller')('InstigatedByController'),
] as const;
const cover = traceChannel('DamagePreventionChannel', 'Visibility', { tooltip: 'What blocks it gives cover.' });

export const apply = impureNode('Damage.Apply', {
  title: 'Apply Damage',
  category,
  description: 'Fires Event AnyDamage on an actor that Can Be Damaged, and gives the damage that it took.',
  keywords,
  unreal: 'GameplayStatics.ApplyDamage',
  inputs: [damagedActor, baseDamage, eventInstigator, damageCauser, typeClass],
  output: float(),
  run: (actor, damage, instigator, causer, type) => applyDamage(actor, damage, { instigator, causer, type }),
});

export const applyPoint = impureNode('Damage.ApplyPoint', {
  title: 'Apply Point Damage',
  category,
  description: 'Damages an actor where a trace hit it: Event PointDamage fires, then Event AnyDamage.',
  keywords,
  unreal: 'GameplayStatics.ApplyPointDamage',
  inputs: [
    damagedActor,
    baseDamage,
    vector('HitFromDirection'),
    hitResult('HitInfo'),
    eventInstigator,
    damageCauser,
    typeClass,
  ],
  output: float(),
  run: (actor, damage, direction, hit, instigator, causer, type) =>
    applyPointDamage(actor, damage, direction, hit, { instigator, causer, type }),
});

export const applyRadial = impureNode('Damage.ApplyRadial', {
  title: 'Apply Radial Damage',
  category,
  description: 'Damages the actors in a sphere, less with distance. Its causer and WorldStatic things are spared.',
  keywords: `${keywords} explosion blast`,
  unreal: 'GameplayStatics.ApplyRadialDamage',
  inputs: [baseDamage, vector('Origin'), float('DamageRadius'), ...BLAST_SOURCE, bool('DoFullDamage'), cover],
  output: bool(),
  run: (damage, origin, outerRadius, type, ignored, causer, instigator, full, channel, { world }) =>
    applyRadialDamage(
      world,
      { origin, damage, minimumDamage: 0, innerRadius: 0, outerRadius, falloff: full ? 0 : 1, ignored, channel },
      { instigator, causer, type },
    ),
});

export const applyRadialWithFalloff = impureNode('Damage.ApplyRadialWithFalloff', {
  title: 'Apply Radial Damage with Falloff',
  category,
  description: 'Damages the actors in a sphere: fully within the inner radius, and down to a minimum at the outer.',
  keywords: `${keywords} explosion blast`,
  unreal: 'GameplayStatics.ApplyRadialDamageWithFalloff',
  inputs: [
    baseDamage,
    float('MinimumDamage'),
    vector('Origin'),
    float('DamageInnerRadius'),
    float('DamageOuterRadius'),
    float('DamageFalloff', 1, { tooltip: 'An exponent: 0 is no falloff, and 1 is a straight line.' }),
    ...BLAST_SOURCE,
    cover,
  ],
  output: bool(),
  run: (
    damage,
    minimumDamage,
    origin,
    innerRadius,
    outerRadius,
    falloff,
    type,
    ignored,
    causer,
    instigator,
    channel,
    { world },
  ) =>
    applyRadialDamage(
      world,
      { origin, damage, minimumDamage, innerRadius, outerRadius, falloff, ignored, channel },
      { instigator, causer, type },
    ),
});

export const anyDamage = eventNode('Event.AnyDamage', {
  description: 'Fires when the actor takes damage of any kind.',
  keywords,
  unreal: 'Actor.ReceiveAnyDamage',
  classes: ['Actor'],
  outputs: [float('Damage'), damageType, instigatedBy, damageCauser],
});

export const pointDamage = eventNode('Event.PointDamage', {
  description: 'Fires when the actor takes damage at a point, as from a bullet.',
  keywords,
  unreal: 'Actor.ReceivePointDamage',
  classes: ['Actor'],
  outputs: [
    float('Damage'),
    damageType,
    vector('HitLocation'),
    vector('HitNormal'),
    objectOf('PrimitiveComponent')('HitComponent'),
    vector('ShotFromDirection'),
    instigatedBy,
    damageCauser,
    hitResult('HitInfo'),
  ],
});

export const radialDamage = eventNode('Event.RadialDamage', {
  description: 'Fires when the actor takes damage from a blast.',
  keywords,
  unreal: 'Actor.ReceiveRadialDamage',
  classes: ['Actor'],
  outputs: [float('DamageReceived'), damageType, vector('Origin'), hitResult('HitInfo'), instigatedBy, damageCauser],
});
