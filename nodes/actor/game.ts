import { bool, float, target } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { clamp } from '#runtime/math/scalar.ts';
import { Actor } from '#runtime/world/actor.ts';
import { MAX_TIME_DILATION, MIN_TIME_DILATION, STEPS_PER_SECOND } from '#runtime/world/clock.ts';

export const getTime = pureNode('Game.GetTimeInSeconds', {
  title: 'Get Game Time in Seconds',
  category: 'Utilities|Time',
  description: 'The seconds of game time since the level began.',
  keywords: 'clock now',
  unreal: ['KismetSystemLibrary.GetGameTimeInSeconds', 'GameplayStatics.GetTimeSeconds'],
  output: float(),
  run: ({ world }) => world.time - world.state.game.levelStart.time,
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

export const getRealTime = pureNode('Game.GetRealTimeSeconds', {
  category: 'Utilities|Time',
  description: 'The seconds since the level began, whatever pauses and time dilation there have been.',
  unreal: 'GameplayStatics.GetRealTimeSeconds',
  output: float(),
  run: ({ world }) => (world.frame - world.state.game.levelStart.frame) / STEPS_PER_SECOND,
});

export const setPaused = impureNode('Game.SetPaused', {
  title: 'Set Game Paused',
  description: 'Stops game time, or lets it go on. Widgets and actors with Tick Even When Paused keep going.',
  keywords: 'resume unpause freeze',
  unreal: 'GameplayStatics.SetGamePaused',
  inputs: [bool('Paused')],
  run: (paused, { world }) => {
    world.state.clock.paused = paused;
  },
});

export const isPaused = pureNode('Game.IsPaused', {
  title: 'Is Game Paused',
  description: 'Whether game time is stopped.',
  unreal: 'GameplayStatics.IsGamePaused',
  output: bool(),
  run: ({ world }) => world.paused,
});

export const setTimeDilation = impureNode('Game.SetGlobalTimeDilation', {
  category: 'Utilities|Time',
  description: 'Sets how fast game time runs from the next frame: 0.5 is half speed. It is kept within 0.0001 and 20.',
  keywords: 'slow motion speed scale',
  unreal: 'GameplayStatics.SetGlobalTimeDilation',
  inputs: [float('TimeDilation', 1)],
  run: (dilation, call) => {
    if (Number.isNaN(dilation)) call.warn('Time Dilation is not a number, so it was left as it is.');
    else call.world.state.clock.dilation = clamp(dilation, MIN_TIME_DILATION, MAX_TIME_DILATION);
  },
});

export const getTimeDilation = pureNode('Game.GetGlobalTimeDilation', {
  category: 'Utilities|Time',
  description: 'How fast game time runs. 1 is the usual rate.',
  unreal: 'GameplayStatics.GetGlobalTimeDilation',
  output: float(),
  run: ({ world }) => world.state.clock.dilation,
});

export const getActorTimeDilation = pureNode('Actor.GetTimeDilation', {
  title: 'Get Actor Time Dilation',
  category: 'Utilities|Time',
  description: 'How fast time runs for an actor: its Custom Time Dilation times the global one.',
  unreal: 'Actor.GetActorTimeDilation',
  inputs: [target(Actor)],
  output: float(),
  run: (actor) => actor.CustomTimeDilation * actor.world.state.clock.dilation,
});
