// Controlling tweens, and asking about them. A tween that is None or has ended is passed over without a warning.
import { nativeEnum } from '#runtime/declare/data-types.ts';
import { arrayOf, bool, float, int, name, objectOf, type ValueOf } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { outermostTweens } from '#runtime/tweens/state.ts';
import { Tween } from '#runtime/tweens/tween.ts';
import { ValueTween } from '#runtime/tweens/value-tween.ts';
import type { Call } from '#runtime/vm/call.ts';
import { hasTag } from '#runtime/world/tags.ts';
import { isValid } from '#runtime/world/world-object.ts';
import { timeScaleOf } from './options.ts';

const category = 'Tween|Control';
const TWEEN = objectOf(Tween)('Tween');
const TAG = name('Tag');

function isControllable(tween: Tween | null, call: Call): tween is Tween {
  if (!isValid(tween)) return false;
  if (tween.parent)
    call.warn(`${tween.name} is part of a sequence. Control the outermost one, ${tween.outermost.name}.`);
  return !tween.parent;
}

function tweensWhere(matches: (tween: Tween) => boolean, call: Call): Tween[] {
  const tweens = outermostTweens(call.world);
  call.spend(tweens.length);
  return tweens.filter(matches);
}

const tagged = (tag: string, call: Call): Tween[] =>
  tweensWhere((tween) => tween.tag !== 'None' && hasTag([tween.tag], tag), call);

interface Command {
  readonly does: (subject: string) => string;
  readonly keywords: string;
  readonly run: (tween: Tween) => void;
}

const COMMANDS: Readonly<Record<string, Command>> = {
  Pause: { does: (it) => `Holds ${it} where it is.`, keywords: 'freeze', run: (tween) => void (tween.paused = true) },
  Resume: {
    does: (it) => `Lets ${it} play on after a pause, or begin if its Auto Play is off.`,
    keywords: 'play unpause start',
    run: (tween) => void (tween.paused = false),
  },
  Restart: {
    does: (it) => `Plays ${it} again from its delay and its first start value.`,
    keywords: 'replay rewind',
    run: (tween) => tween.restart(),
  },
  Kill: {
    does: (it) => `Ends ${it} where it is. On Killed fires, and On Complete does not.`,
    keywords: 'stop destroy cancel',
    run: (tween) => tween.kill(),
  },
};

export const commands = Object.entries(COMMANDS).flatMap(([verb, { does, keywords, run }]) => [
  impureNode(`Tween.${verb}`, {
    title: `${verb} Tween`,
    category,
    description: does('a tween or a sequence'),
    keywords,
    inputs: [TWEEN],
    run(tween, call) {
      if (isControllable(tween, call)) run(tween);
    },
  }),
  impureNode(`Tween.${verb}ByTag`, {
    title: `${verb} Tweens by Tag`,
    category,
    description: does('each tween or sequence with this tag'),
    keywords,
    inputs: [TAG],
    run: (tag, call) => tagged(tag, call).forEach(run),
  }),
]);

export const killAll = impureNode('Tween.KillAll', {
  title: 'Kill All Tweens',
  category,
  description: 'Kills every tween and sequence in the world.',
  keywords: 'stop clear',
  run: (call) => tweensWhere(() => true, call).forEach((tween) => tween.kill()),
});

export const killOf = impureNode('Tween.KillOf', {
  title: 'Kill Tweens of Object',
  category,
  description: 'Kills the tweens, outside sequences, whose target is this object, and all that it owns.',
  keywords: 'stop clear owner target',
  inputs: [objectOf('Object')('Object')],
  run(object, call) {
    const concerns = (tween: Tween): boolean =>
      tween.owner === object || (tween instanceof ValueTween && tween.target === object);
    if (object) for (const tween of tweensWhere(concerns, call)) tween.kill();
  },
});

export const setTimeScale = impureNode('Tween.SetTimeScale', {
  title: 'Set Tween Time Scale',
  category,
  description: 'Changes how fast a tween or a sequence plays from now on.',
  keywords: 'speed rate multiplier',
  inputs: [TWEEN, float('TimeScale', 1)],
  run(tween, scale, call) {
    if (isControllable(tween, call)) tween.timeScale = timeScaleOf(scale);
  },
});

export const findByTag = pureNode('Tween.FindByTag', {
  title: 'Find Tweens by Tag',
  category,
  description: 'The tweens and sequences with this tag that are in no sequence, oldest first.',
  inputs: [TAG],
  output: arrayOf(objectOf(Tween))(),
  run: tagged,
});

export const tweenStatus = nativeEnum('TweenStatus', {
  description: 'Where a tween is in its life. Only one without Auto Destroy stays Complete.',
  entries: ['Ended', 'Waiting', 'Playing', 'Paused', 'Complete'],
});

function statusOf(tween: Tween | null): ValueOf<typeof tweenStatus> {
  if (!isValid(tween)) return 'Ended';
  if (tween.stage === 'done') return 'Complete';
  if (tween.outermost.paused) return 'Paused';
  return tween.stage === 'waiting' ? 'Waiting' : 'Playing';
}

export const isPlaying = pureNode('Tween.IsPlaying', {
  title: 'Is Tween Playing',
  category,
  description: 'Whether a tween is under way or waiting for its start, and not paused.',
  keywords: 'active running',
  inputs: [TWEEN],
  output: bool(),
  run: (tween) => ['Waiting', 'Playing'].includes(statusOf(tween)),
});

export const getState = pureNode('Tween.GetState', {
  title: 'Get Tween State',
  category,
  description: 'How far a tween has come: Progress from 0 to 1 before easing, and Loop from 0.',
  keywords: 'status progress paused complete tag duration',
  inputs: [TWEEN],
  outputs: [tweenStatus('Status'), float('Progress'), int('Loop'), float('Duration'), TAG],
  run: (tween) => [statusOf(tween), tween?.progress ?? 0, tween?.loop ?? 0, tween?.duration ?? 0, tween?.tag ?? ''],
});
