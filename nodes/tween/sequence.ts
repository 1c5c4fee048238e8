// Building sequences. Each node hands the sequence on, so that they chain.
import { declareNode } from '#runtime/declare/node.ts';
import { callback, delegateOf, float, int, objectOf } from '#runtime/declare/pins.ts';
import { EXEC_IN, impureNode, THEN } from '#runtime/declare/simple-nodes.ts';
import { TweenSequence } from '#runtime/tweens/sequence.ts';
import { Tween } from '#runtime/tweens/tween.ts';
import type { Delegate } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import { isValid } from '#runtime/world/world-object.ts';
import { canGoOnLater, EVENT_NAMES, eventPins, lowerEvents } from './events.ts';
import { rare, recordOf, secondsOf, startTween, TIMING_PINS } from './options.ts';

const SEQUENCE = objectOf(TweenSequence)('Sequence');
const TWEEN = objectOf(Tween)('Tween');
const INDEX = int('Index', -1, rare('Inserts it before the step of this number, from 0. -1 is the end.'));
const BUILDER = { category: 'Tween|Sequence', keywords: 'tween sequence queue add insert', output: SEQUENCE };

export const create = declareNode('Tween.CreateSequence', {
  title: 'Create Tween Sequence',
  category: BUILDER.category,
  description: 'Makes an empty sequence. Fill it in the same frame, or turn off Auto Play.',
  keywords: 'queue chain',
  shape: (_, scope) => ({
    style: 'function',
    showsChanged: true,
    latent: canGoOnLater(scope),
    latentPins: EVENT_NAMES,
    inputs: [EXEC_IN, ...TIMING_PINS],
    outputs: [THEN, ...eventPins(scope, ['OnComplete']), SEQUENCE],
  }),
  lower(code) {
    const handlers = lowerEvents(code, SEQUENCE.name);
    const names = TIMING_PINS.map((pin) => pin.name);
    const run = (...values: unknown[]): Tween =>
      startTween(TweenSequence.declaration.name, recordOf(names, values), handlers, values.at(-1) as Call);
    code.setOutput(SEQUENCE.name, code.native(run, code.inputs(names), code.outputType(SEQUENCE.name)));
    code.goto(THEN.name);
  },
});

/** Adds a part as a step at an index, or to the last step. Where that cannot be, it says why. */
function add(
  sequence: TweenSequence | null,
  part: Tween | null,
  place: number | 'join',
  call: Call,
): TweenSequence | null {
  if (!isValid(sequence)) call.warn('Nothing is added: Sequence is None or has ended.');
  else if (!isValid(part)) call.warn('Nothing is added: Tween is None or has ended.');
  else {
    const fault = sequence.stepFault(place === 'join' ? -1 : place) ?? sequence.partFault(part);
    if (fault) call.warn(`Nothing is added. ${fault}`);
    else if (place === 'join') sequence.join(part);
    else sequence.insert(part, place);
  }
  return sequence;
}

/** Adds a step that only takes time, and then calls `event`. */
function addWait(
  sequence: TweenSequence | null,
  seconds: number,
  event: Delegate | null,
  index: number,
  call: Call,
): TweenSequence | null {
  const wait = call.world.create(Tween.declaration.name, { owner: sequence }) as Tween;
  wait.duration = secondsOf(seconds);
  if (event) {
    wait.maker = event.object;
    wait.handlers = { OnComplete: event.method };
  }
  return add(sequence, wait, index, call);
}

export const append = impureNode('Tween.Append', {
  ...BUILDER,
  title: 'Append Tween',
  description: 'Plays a tween or another sequence after all that the sequence holds so far.',
  inputs: [SEQUENCE, TWEEN, INDEX],
  run: add,
});

export const join = impureNode('Tween.Join', {
  ...BUILDER,
  title: 'Join Tween',
  description: 'Plays a tween or another sequence together with the last step of the sequence.',
  keywords: `${BUILDER.keywords} parallel`,
  inputs: [SEQUENCE, TWEEN],
  run: (sequence, tween, call) => add(sequence, tween, 'join', call),
});

export const appendDelay = impureNode('Tween.AppendDelay', {
  ...BUILDER,
  description: 'Makes the sequence wait before its next step.',
  inputs: [SEQUENCE, float('Duration', 0.2), INDEX],
  run: (sequence, seconds, index, call) => addWait(sequence, seconds, null, index, call),
});

export const appendCallback = impureNode('Tween.AppendCallback', {
  ...BUILDER,
  description: 'Fires Callback whenever the sequence comes to this step on its way forward.',
  inputs: [SEQUENCE, callback('Callback'), INDEX],
  run: (sequence, event, index, call) => addWait(sequence, 0, event, index, call),
});

export const appendEvent = impureNode('Tween.AppendEvent', {
  ...BUILDER,
  description: 'Calls an event whenever the sequence comes to this step on its way forward. Functions can use it.',
  keywords: `${BUILDER.keywords} callback delegate`,
  inputs: [SEQUENCE, delegateOf()('Event'), INDEX],
  run: (sequence, event, index, call) => addWait(sequence, 0, event, index, call),
});
