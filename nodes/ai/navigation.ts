import { bool, float, vector } from '#runtime/declare/pins.ts';
import { pureNode } from '#runtime/declare/simple-nodes.ts';
import { nextRandom } from '#runtime/math/random.ts';
import { levelSurroundings } from '#runtime/movement/contacts.ts';
import { randomReachablePoint } from '#runtime/movement/navigation.ts';

export const getRandomReachablePoint = pureNode('AI.GetRandomReachablePointInRadius', {
  title: 'Get Random Reachable Point in Radius',
  category: 'AI|Navigation',
  description: 'A point on the ground that a character can walk to from Origin. False when there is no ground there.',
  keywords: 'wander roam patrol navigable',
  unreal: 'NavigationSystemV1.K2_GetRandomReachablePointInRadius',
  inputs: [vector('Origin'), float('Radius')],
  outputs: [vector('RandomLocation'), bool()],
  run(origin, radius, call) {
    call.spend(1000);
    const point = randomReachablePoint(levelSurroundings(call.world), origin, radius, () =>
      nextRandom(call.world.random),
    );
    return [point ?? origin, point !== undefined];
  },
});
