import * as easingTypes from '#runtime/tweens/easings.ts';
import * as sequenceTypes from '#runtime/tweens/sequence.ts';
import * as tweenTypes from '#runtime/tweens/tween.ts';
import * as valueTweenTypes from '#runtime/tweens/value-tween.ts';
import * as channelNodes from './channels.ts';
import * as controlNodes from './control.ts';
import * as easeNodes from './ease.ts';
import * as sequenceNodes from './sequence.ts';

export const tweenModules: readonly object[] = [
  easingTypes,
  tweenTypes,
  valueTweenTypes,
  sequenceTypes,
  channelNodes,
  controlNodes,
  easeNodes,
  sequenceNodes,
];
