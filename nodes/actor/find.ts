import { declareNode } from '#runtime/declare/node.ts';
import { arrayOf, bool, name, objectOf, target } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN, impureNode, pureNode, THEN } from '#runtime/declare/simple-nodes.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Actor } from '#runtime/world/actor.ts';
import { hasTag } from '#runtime/world/tags.ts';
import { classQueryNode } from '../class-query.ts';
import { findClass } from '../members.ts';

const outActors = arrayOf(objectOf(Actor))('OutActors');

/** Oldest first. */
function everyActor(call: Call): Actor[] {
  call.spend(call.world.actors.size);
  return [...call.world.actors];
}

function tagged(tag: string, call: Call): Actor[] {
  return everyActor(call).filter((actor) => hasTag(actor.Tags, tag));
}

export const getAllOfClass = classQueryNode('Actor.GetAllOfClass', {
  title: 'Get All Actors Of Class',
  description: 'Every actor of a class or of its children, oldest first. It looks through the whole level.',
  keywords: 'find search',
  unreal: 'GameplayStatics.GetAllActorsOfClass',
  base: 'Actor',
  list: 'OutActors',
  among: everyActor,
});

export const getOfClass = classQueryNode('Actor.GetOfClass', {
  title: 'Get Actor Of Class',
  description: 'The oldest actor of a class or of its children, or None. It looks through the whole level.',
  keywords: 'find search first',
  unreal: 'GameplayStatics.GetActorOfClass',
  base: 'Actor',
  among: everyActor,
});

export const getAllOfClassWithTag = classQueryNode('Actor.GetAllOfClassWithTag', {
  title: 'Get All Actors Of Class with Tag',
  description: 'Every actor of a class that has a tag, oldest first. It looks through the whole level.',
  keywords: 'find search',
  unreal: 'GameplayStatics.GetAllActorsOfClassWithTag',
  base: 'Actor',
  inputs: [name('Tag')],
  list: 'OutActors',
  among: tagged,
});

export const getAllWithTag = impureNode('Actor.GetAllWithTag', {
  title: 'Get All Actors with Tag',
  description: 'Every actor that has a tag, oldest first. It looks through the whole level.',
  keywords: 'find search',
  unreal: 'GameplayStatics.GetAllActorsWithTag',
  inputs: [name('Tag')],
  output: outActors,
  run: tagged,
});

export const getAllWithInterface = declareNode('Actor.GetAllWithInterface', {
  title: 'Get All Actors with Interface',
  description: 'Every actor whose class has an interface, oldest first. It looks through the whole level.',
  keywords: 'find search',
  unreal: 'GameplayStatics.GetAllActorsWithInterface',
  settings: { class: setting.symbol() },
  shape: (settings, scope) => ({
    subtitle: findClass(scope, settings.class).name,
    style: 'function',
    inputs: [EXEC_IN],
    outputs: [THEN, outActors],
  }),
  offers: ({ symbols }) =>
    [...symbols.classes.values()]
      .filter(({ kind }) => kind === 'interface')
      .map((info) => ({ title: `Get All Actors with Interface ${info.name}`, with: { class: info.name } })),
  lower(code, settings) {
    code.runNative((call: Call) => everyActor(call).filter((actor) => actor.isA(settings.class)), [], outActors);
    code.goto(THEN.name);
  },
});

export const actorHasTag = pureNode('Actor.HasTag', {
  title: 'Actor Has Tag',
  description: 'Whether a word is among the Tags of an actor, in capitals or not.',
  unreal: 'Actor.ActorHasTag',
  inputs: [target(Actor), name('Tag')],
  output: bool(),
  run: (actor, tag) => hasTag(actor.Tags, tag),
});

export const getComponentByClass = classQueryNode('Actor.GetComponentByClass', {
  title: 'Get Component by Class',
  description: 'The first component of an actor that is of a class or of its children, or None.',
  keywords: 'find',
  unreal: 'Actor.GetComponentByClass',
  base: 'ActorComponent',
  pure: true,
  inputs: [target(Actor)],
  among: (actor) => actor.components,
});

export const getComponentsByClass = classQueryNode('Actor.GetComponentsByClass', {
  title: 'Get Components by Class',
  description: 'Every component of an actor that is of a class or of its children.',
  keywords: 'find all',
  unreal: 'Actor.K2_GetComponentsByClass',
  base: 'ActorComponent',
  pure: true,
  inputs: [target(Actor)],
  list: 'ReturnValue',
  among: (actor) => actor.components,
});

export const getComponentsByTag = classQueryNode('Actor.GetComponentsByTag', {
  title: 'Get Components by Tag',
  description: 'Every component of an actor that is of a class and has a word among its Component Tags.',
  keywords: 'find all',
  unreal: 'Actor.GetComponentsByTag',
  base: 'ActorComponent',
  pure: true,
  inputs: [target(Actor), name('Tag')],
  list: 'ReturnValue',
  among: (actor, tag) => actor.components.filter((component) => hasTag(component.ComponentTags, tag)),
});
