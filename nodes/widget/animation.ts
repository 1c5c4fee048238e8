import type { NodeDeclaration, NodeInfo } from '#runtime/declare/node.ts';
import { bool, callback, float, int, objectOf, target } from '#runtime/declare/pins.ts';
import { eventNode, impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { playMode, WidgetAnimation } from '#runtime/ui/animation.ts';
import { UserWidget } from '#runtime/ui/user-widget.ts';
import type { Call } from '#runtime/vm/call.ts';

const animation = objectOf<WidgetAnimation>(WidgetAnimation);
const ANIMATION = [target(UserWidget), animation('InAnimation')] as const;
const SPEED = float('PlaybackSpeed', 1);
const RESTORE = bool('RestoreState', false, { tooltip: 'Puts back what it changed when it ends.' });
const LOOPS = int('NumLoopsToPlay', 1, { tooltip: '0 loops for ever.' });
const PLAYBACK = [...ANIMATION, float('StartAtTime'), LOOPS, playMode('PlayMode'), SPEED] as const;

function about(name: string, description: string): NodeInfo {
  return { category: 'Widget|Animation', description, unreal: `UserWidget.${name}` };
}

function given(widget: UserWidget, found: WidgetAnimation | null, call: Call): WidgetAnimation | null {
  if (found?.owner === widget) return found;
  call.warn(
    found
      ? `${found.name} is not an animation of ${widget.name}. Wire the widget that it belongs to into Target.`
      : 'In Animation is None. Wire an animation of the widget to it.',
  );
  return null;
}

export const events = (['Started', 'Finished'] as const).map((moment) =>
  eventNode(`Event.Animation${moment}`, {
    title: `Event On Animation ${moment}`,
    description: `Fires when any animation of the widget has ${moment.toLowerCase()}.`,
    unreal: `UserWidget.OnAnimation${moment}`,
    classes: ['UserWidget'],
    outputs: [animation('Animation')],
  }),
);

export const play = impureNode('Widget.PlayAnimation', {
  ...about('PlayAnimation', 'Plays an animation, or starts it again. To go on after a pause, give it that time.'),
  inputs: [...PLAYBACK, RESTORE],
  run: (widget, found, startAt, loops, mode, speed, restores, call) =>
    given(widget, found, call)?.play({ startAt, loops, mode, speed, restores }),
});

export const playWithFinished = impureNode('Widget.PlayAnimationWithFinishedEvent', {
  ...about('', 'Plays an animation, and goes on from Finished when it has ended.'),
  title: 'Play Animation with Finished Event',
  unreal: 'K2Node_PlayAnimation',
  inputs: [...PLAYBACK, callback('Finished')],
  run: (widget, found, startAt, loops, mode, speed, finished, call) =>
    given(widget, found, call)?.play({ startAt, loops, mode, speed, restores: false, finished }),
});

export const playFromHere = (['Forward', 'Reverse'] as const).map((mode) =>
  impureNode(`Widget.PlayAnimation${mode}`, {
    ...about(
      `PlayAnimation${mode}`,
      `Plays an animation to its ${mode === 'Forward' ? 'end' : 'start'}. One that is under way turns round where it is.`,
    ),
    inputs: [...ANIMATION, SPEED, RESTORE],
    run: (widget, found, speed, restores, call) => {
      const startAt = !found?.passes ? 0 : mode === 'Forward' ? found.time : found.endTime - found.time;
      given(widget, found, call)?.play({ startAt, loops: 1, mode, speed, restores });
    },
  }),
);

export const pause = impureNode('Widget.PauseAnimation', {
  ...about('PauseAnimation', 'Holds an animation where it is, and gives that time.'),
  inputs: ANIMATION,
  output: float(),
  run: (widget, found, call) => {
    const held = given(widget, found, call);
    held?.halt();
    return held?.time ?? 0;
  },
});

export const stop = impureNode('Widget.StopAnimation', {
  ...about('StopAnimation', 'Puts an animation back to its start, and fires its finished events.'),
  inputs: ANIMATION,
  run: (widget, found, call) => given(widget, found, call)?.stop(),
});

export const reverse = impureNode('Widget.ReverseAnimation', {
  ...about('ReverseAnimation', 'Turns an animation round while it plays.'),
  inputs: ANIMATION,
  run: (widget, found, call) => {
    if (given(widget, found, call)?.playing) found!.forward = !found!.forward;
  },
});

export const setSpeed = impureNode('Widget.SetPlaybackSpeed', {
  ...about('SetPlaybackSpeed', 'Changes the speed of an animation while it plays.'),
  inputs: [...ANIMATION, SPEED],
  run: (widget, found, speed, call) => {
    if (given(widget, found, call)) found!.speed = speed;
  },
});

export const setLoops = impureNode('Widget.SetNumLoopsToPlay', {
  ...about('SetNumLoopsToPlay', 'Changes how many loops are left while an animation plays, this one included.'),
  inputs: [...ANIMATION, LOOPS],
  run: (widget, found, loops, call) => {
    if (given(widget, found, call)?.playing) found!.setLoops(loops);
  },
});

export const setTime = impureNode('Widget.SetAnimationCurrentTime', {
  ...about('SetAnimationCurrentTime', 'Shows an animation as it is at a time.'),
  inputs: [...ANIMATION, float('InTime')],
  run: (widget, found, time, call) => given(widget, found, call)?.seek(time),
});

export const getTime = pureNode('Widget.GetAnimationCurrentTime', {
  ...about('GetAnimationCurrentTime', 'The seconds from the start of an animation to where it is.'),
  inputs: ANIMATION,
  output: float(),
  run: (widget, found) => (found?.owner === widget ? found.time : 0),
});

export const getEndTime = pureNode('WidgetAnimation.GetEndTime', {
  ...about('', 'The length of an animation, in seconds.'),
  unreal: 'WidgetAnimation.GetEndTime',
  inputs: [target(WidgetAnimation)],
  output: float(),
  run: (found) => found.endTime,
});

function question(name: string, description: string, ask: (found: WidgetAnimation) => boolean): NodeDeclaration {
  return pureNode(`Widget.${name}`, {
    ...about(name, description),
    inputs: ANIMATION,
    output: bool(),
    run: (widget, found) => found?.owner === widget && ask(found),
  });
}

export const questions = [
  question('IsAnimationPlaying', 'Whether an animation is playing, and not paused.', (found) => found.playing),
  question('IsAnimationPlayingForward', 'Whether it plays towards its end.', (found) => found.playing && found.forward),
];

function animationsOf(widget: UserWidget): WidgetAnimation[] {
  return widget.class.components.map(({ name }) => widget.get(name)).filter((part) => part instanceof WidgetAnimation);
}

export const isAnyPlaying = pureNode('Widget.IsAnyAnimationPlaying', {
  ...about('IsAnyAnimationPlaying', 'Whether any animation of a widget is playing.'),
  inputs: [target(UserWidget)],
  output: bool(),
  run: (widget) => animationsOf(widget).some((found) => found.playing),
});

export const stopAll = impureNode('Widget.StopAllAnimations', {
  ...about('StopAllAnimations', 'Stops every animation of a widget.'),
  inputs: [target(UserWidget)],
  run: (widget) => animationsOf(widget).forEach((found) => found.stop()),
});
