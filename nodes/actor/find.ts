import { declareNode, NodeFault, type NodeDeclaration, type NodeInfo } from '#runtime/declare/node.ts';
import type { Pin } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import { isA } from '#runtime/symbols/members.ts';
import type { Value } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import type { Actor } from '#runtime/world/actor.ts';

interface FinderSpec extends NodeInfo {
  output(className: string): Pin;
  /** Makes the output from the matching actors, oldest first. */
  pick(actors: Actor[]): Value;
}

/** The class is a setting, so that the output has its type and needs no cast. */
function finderNode(type: string, { output, pick, ...info }: FinderSpec): NodeDeclaration {
  return declareNode(type, {
    ...info,
    settings: { class: setting.class('Actor', 'Actor') },
    shape({ class: className }, { symbols }) {
      const found = symbols.classes.get(className);
      if (!found || !isA(found, 'Actor'))
        throw new NodeFault(`There is no actor class named "${className}". Choose another class in Details.`);
      return { style: 'function', subtitle: className, inputs: [EXEC_IN], outputs: [THEN, output(className)] };
    },
    lower(code, { class: className }) {
      const run = (call: Call): Value => {
        call.spend(call.world.actors.size);
        return pick([...call.world.actors].filter((actor) => actor.isA(className)));
      };
      code.runNative(run, [], output(className));
      code.goto(THEN.name);
    },
  });
}

export const getAllOfClass = finderNode('Actor.GetAllOfClass', {
  title: 'Get All Actors Of Class',
  description: 'Every actor of a class or of its children, oldest first. It looks through the whole level.',
  keywords: 'find search',
  unreal: 'GameplayStatics.GetAllActorsOfClass',
  output: (className) => ({ name: 'OutActors', type: `${className}[]` }),
  pick: (actors) => actors,
});

export const getOfClass = finderNode('Actor.GetOfClass', {
  title: 'Get Actor Of Class',
  description: 'The oldest actor of a class or of its children, or None. It looks through the whole level.',
  keywords: 'find search first',
  unreal: 'GameplayStatics.GetActorOfClass',
  output: (className) => ({ name: 'ReturnValue', type: className }),
  pick: (actors) => actors[0] ?? null,
});
