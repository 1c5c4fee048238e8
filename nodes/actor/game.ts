import { float } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';

export const getTime = pureNode('Game.GetTimeInSeconds', {
  title: 'Get Game Time in Seconds',
  category: 'Utilities|Time',
  description: 'The seconds of game time since play began.',
  keywords: 'clock now',
  unreal: ['KismetSystemLibrary.GetGameTimeInSeconds', 'GameplayStatics.GetTimeSeconds'],
  output: float(),
  run: ({ world }) => world.time,
});

export const getDeltaSeconds = pureNode('Game.GetDeltaSeconds', {
  title: 'Get World Delta Seconds',
  category: 'Utilities|Time',
  description: 'The length of a frame in seconds, as Event Tick gives it.',
  keywords: 'dt time',
  unreal: 'GameplayStatics.GetWorldDeltaSeconds',
  output: float(),
  run: ({ world }) => world.deltaSeconds,
});

export const quit = impureNode('Game.Quit', {
  title: 'Quit Game',
  description: 'Ends play when this frame is over.',
  keywords: 'exit stop',
  unreal: 'KismetSystemLibrary.QuitGame',
  run: ({ world }) => {
    world.state.quitting = true;
  },
});
