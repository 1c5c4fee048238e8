import { bool, name, objectOf, target } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import {
  collisionChannel,
  collisionEnabled,
  collisionProfile,
  collisionResponse,
  CUSTOM,
  objectChannel,
} from '#runtime/physics/profiles.ts';
import { Actor } from '#runtime/world/actor.ts';
import { PrimitiveComponent } from '#runtime/world/primitives.ts';
import { isValid } from '#runtime/world/world-object.ts';

const category = 'Collision';
const self = target(PrimitiveComponent);

export const setProfile = impureNode('Collision.SetProfileName', {
  title: 'Set Collision Profile Name',
  category,
  description: 'Gives the component all the settings of a preset.',
  keywords: 'preset',
  unreal: 'PrimitiveComponent.SetCollisionProfileName',
  inputs: [self, collisionProfile('InCollisionProfileName', 'BlockAllDynamic')],
  run: (primitive, profile) =>
    profile === CUSTOM ? primitive.customize({}) : primitive.setProperty('CollisionProfile', profile),
});

export const getProfile = pureNode('Collision.GetProfileName', {
  title: 'Get Collision Profile Name',
  category,
  description: 'The name of its preset, which is Custom once a single setting has been changed.',
  unreal: 'PrimitiveComponent.GetCollisionProfileName',
  inputs: [self],
  output: name(),
  run: (primitive) => primitive.CollisionProfile,
});

export const setEnabled = impureNode('Collision.SetEnabled', {
  title: 'Set Collision Enabled',
  category,
  description: 'Chooses whether the component takes part in queries, in simulation, in both or in neither.',
  keywords: 'disable off',
  unreal: 'PrimitiveComponent.SetCollisionEnabled',
  inputs: [self, collisionEnabled('NewType')],
  run: (primitive, enabled) => primitive.customize({ enabled }),
});

export const getEnabled = pureNode('Collision.GetEnabled', {
  title: 'Get Collision Enabled',
  category,
  description: 'What the component takes part in. It is No Collision while the collision of its actor is off.',
  unreal: 'PrimitiveComponent.GetCollisionEnabled',
  inputs: [self],
  output: collisionEnabled(),
  run: ({ actor, collision }) => (actor?.EnableCollision ? collision.enabled : 'NoCollision'),
});

export const setObjectType = impureNode('Collision.SetObjectType', {
  title: 'Set Collision Object Type',
  category,
  description: 'Changes what kind of thing the component is, and so how others respond to it.',
  unreal: 'PrimitiveComponent.SetCollisionObjectType',
  inputs: [self, objectChannel('Channel')],
  run: (primitive, objectType) => primitive.customize({ objectType }),
});

export const getObjectType = pureNode('Collision.GetObjectType', {
  title: 'Get Collision Object Type',
  category,
  description: 'What kind of thing the component is.',
  unreal: 'PrimitiveComponent.GetCollisionObjectType',
  inputs: [self],
  output: objectChannel(),
  run: ({ collision }) => collision.objectType,
});

export const setResponse = impureNode('Collision.SetResponseToChannel', {
  title: 'Set Collision Response to Channel',
  category,
  description: 'Makes the component ignore, overlap or block one channel.',
  unreal: 'PrimitiveComponent.SetCollisionResponseToChannel',
  inputs: [self, collisionChannel('Channel', 'WorldStatic'), collisionResponse('NewResponse')],
  run: (primitive, channel, response) =>
    primitive.customize({ responses: new Map(primitive.collision.responses).set(channel, response) }),
});

export const setAllResponses = impureNode('Collision.SetResponseToAllChannels', {
  title: 'Set Collision Response to All Channels',
  category,
  description: 'Makes the component ignore, overlap or block every channel.',
  unreal: 'PrimitiveComponent.SetCollisionResponseToAllChannels',
  inputs: [self, collisionResponse('NewResponse')],
  run: (primitive, response) =>
    primitive.customize({
      responses: new Map([...primitive.collision.responses.keys()].map((channel) => [channel, response])),
    }),
});

export const getResponse = pureNode('Collision.GetResponseToChannel', {
  title: 'Get Collision Response to Channel',
  category,
  description: 'Whether the component ignores, overlaps or blocks a channel.',
  unreal: 'PrimitiveComponent.GetCollisionResponseToChannel',
  inputs: [self, collisionChannel('Channel', 'WorldStatic')],
  output: collisionResponse(),
  run: (primitive, channel) => primitive.responseTo(channel),
});

export const ignoreActor = impureNode('Collision.IgnoreActorWhenMoving', {
  title: 'Ignore Actor when Moving',
  category,
  description: 'Lets the swept moves of the component pass through an actor, as a bullet must through its shooter.',
  unreal: 'PrimitiveComponent.IgnoreActorWhenMoving',
  inputs: [self, objectOf(Actor)('Actor'), bool('ShouldIgnore')],
  run: (primitive, actor, ignore) => void (isValid(actor) && primitive.ignoreWhenMoving(actor, ignore)),
});

export const ignoreComponent = impureNode('Collision.IgnoreComponentWhenMoving', {
  title: 'Ignore Component when Moving',
  category,
  description: 'Lets the swept moves of the component pass through another.',
  unreal: 'PrimitiveComponent.IgnoreComponentWhenMoving',
  inputs: [self, objectOf(PrimitiveComponent)('Component'), bool('ShouldIgnore')],
  run: (primitive, other, ignore) => void (isValid(other) && primitive.ignoreWhenMoving(other, ignore)),
});
