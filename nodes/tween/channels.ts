// The nodes that start a tween: one for each channel.
import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { INTERNAL } from '#runtime/compiler/operands.ts';
import { curveNamed } from '#runtime/curves/curve.ts';
import { declareNode, type NodeDeclaration } from '#runtime/declare/node.ts';
import { bool, float, objectOf, type Pin, type RecordOf } from '#runtime/declare/pins.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { Channel } from '#runtime/tweens/channel.ts';
import { CHANNELS, VALUE_CHANNELS } from '#runtime/tweens/channels.ts';
import type { TweenEasing } from '#runtime/tweens/easings.ts';
import { Tween, type Handlers } from '#runtime/tweens/tween.ts';
import { ValueTween, type Reader } from '#runtime/tweens/value-tween.ts';
import { zeroValue } from '#runtime/types/literals.ts';
import type { Value } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import { WorldObject } from '#runtime/world/world-object.ts';
import { EASING, EASING_OPTIONS } from './ease.ts';
import { canGoOnLater, EVENT_NAMES, eventPins, lowerEvents } from './events.ts';
import { rare, recordOf, secondsOf, startTween, TIMING_PINS, type Timing } from './options.ts';

const TWEEN = objectOf(Tween)('Tween');
const MOVING_END = bool('MovingEnd', false, rare('Reads End again at every update, to follow something that moves.'));

interface Inputs extends Timing, RecordOf<typeof EASING_OPTIONS> {
  readonly Target: WorldObject;
  readonly Start?: Value;
  readonly UseStart?: boolean;
  readonly End: Value;
  readonly Additive?: boolean;
  readonly MovingEnd?: boolean;
  readonly Duration: number;
  readonly Easing: TweenEasing;
  readonly startReader?: Reader;
  readonly endReader?: Reader;
}

function inputsOf({ kind, target, read, end, pins = [], playsWhilePaused }: Channel, latent: boolean): Pin[] {
  const start = kind.pin('Start', undefined, {
    advanced: !!read,
    tooltip: 'Read at the first update, after any delay.',
  });
  return [
    target,
    ...pins.filter((pin) => !pin.advanced),
    !read && start,
    kind.pin('End', end),
    read && 'add' in kind && bool('Additive', false, { tooltip: 'Adds End to where it starts.' }),
    float('Duration', 1, { tooltip: 'Seconds from start to end.' }),
    EASING,
    ...EASING_OPTIONS,
    read && bool('UseStart', false, rare('Sets out from Start, and not from where the target is.')),
    read && start,
    latent && MOVING_END,
    kind.variant,
    ...pins.filter((pin) => pin.advanced),
    ...TIMING_PINS.map((pin) => (playsWhilePaused && pin.name === 'PlayWhilePaused' ? { ...pin, default: true } : pin)),
  ].filter((pin) => !!pin);
}

function startValueTween(name: string, given: Inputs, handlers: Handlers, call: Call): ValueTween {
  const channel = CHANNELS[name]!;
  const valueOf = (pin: Pin): Value => Reflect.get(given, pin.name);
  const tween = startTween<ValueTween>(ValueTween.declaration.name, given, handlers, call);
  tween.channelName = name;
  tween.target = channel.target ? given.Target : null;
  tween.args = channel.pins?.map(valueOf) ?? [];
  tween.guide = tween.args.find((arg) => arg instanceof WorldObject) ?? null;
  tween.duration = secondsOf(given.Duration);
  if (given.UseStart ?? true) {
    tween.start = given.Start ?? null;
    tween.startReader = given.startReader ?? null;
  }
  tween.end = given.End;
  if (given.MovingEnd) tween.endReader = given.endReader ?? null;
  tween.additive = given.Additive ?? false;
  tween.variant = channel.kind.variant !== undefined && valueOf(channel.kind.variant) === true;
  tween.easing = given.Easing;
  tween.easeParam1 = given.EaseParam1;
  tween.easeParam2 = given.EaseParam2;
  tween.curveName = curveNamed(call.world.program, given.Curve, 'float') ? given.Curve : null;
  const fault = channel.fault?.(given.Target, tween.args);
  if (fault) call.warn(fault);
  return tween;
}

/** Whether a pin may be worth another value at a later time. */
function canChange(code: NodeCode, pin: string): boolean {
  return canGoOnLater(code.scope) && (!!code.wiredType(pin) || !!code.shape.pins.inputs.get(pin)!.children);
}

function lowerReader(code: NodeCode, pin: string, field: 'start' | 'end'): Register {
  const store = (tween: ValueTween, value: Value): void => void (tween[field] = value);
  const { method, captured } = code.closure(`Read${pin}`, code.outputType(TWEEN.name), (tween) =>
    code.native(store, [tween, code.input(pin)]),
  );
  return code.native((...values: Value[]): Reader => ({ method, captured: values.slice(0, -1) }), captured, INTERNAL);
}

function lowerStart(code: NodeCode, name: string, channel: Channel): void {
  const handlers = lowerEvents(code, TWEEN.name);
  const lateStart = canChange(code, 'Start');
  const given = new Map<string, Register>();
  if (lateStart) given.set('startReader', lowerReader(code, 'Start', 'start'));
  if (canChange(code, 'End') && code.isSet(MOVING_END.name)) given.set('endReader', lowerReader(code, 'End', 'end'));

  const target = code.target();
  given.set('Target', target ?? code.self());
  const pins = inputsOf(channel, canGoOnLater(code.scope))
    .map((pin) => pin.name)
    .filter((pin) => pin !== 'Target' && !(lateStart && pin === 'Start'));
  code.inputs(pins).forEach((register, i) => given.set(pins[i]!, register));

  const names = [...given.keys()];
  const run = (...values: unknown[]): ValueTween =>
    startValueTween(name, recordOf(names, values), handlers, values.at(-1) as Call);
  const types = [code.outputType(TWEEN.name)];
  const [tween] = code.guarded(target, `call ${code.shape.title}`, types, () => [
    code.native(run, [...given.values()], types[0]!),
  ]);
  code.setOutput(TWEEN.name, tween!);
  code.goto(THEN.name);
}

function outputOf({ value, channel, target }: ValueTween): unknown {
  return value !== null && channel.output ? channel.output.of(target!, value) : value;
}

function channelNode(name: string, channel: Channel): NodeDeclaration {
  const { title, group, description, keywords = '', kind, target, read, write, output } = channel;
  const value: Pin = { name: 'Value', type: output?.type ?? kind.pin.type, advanced: !!write };
  return declareNode(`Tween.${name}`, {
    title: `Tween ${title}`,
    category: `Tween|${group}`,
    description,
    keywords: `animate ease interpolate ${read ? 'add additive' : ''} ${keywords}`.trim(),
    shape: (_, scope) => ({
      style: 'function',
      subtitle: target && `Target is ${labelOf(target.type)}`,
      showsChanged: true,
      latent: canGoOnLater(scope),
      latentPins: [...EVENT_NAMES, MOVING_END.name, 'Start'],
      inputs: [EXEC_IN, ...inputsOf(channel, canGoOnLater(scope))],
      outputs: [THEN, ...eventPins(scope, write ? ['OnComplete'] : ['OnUpdate', 'OnComplete']), value, TWEEN],
    }),
    lower: (code) => lowerStart(code, name, channel),
    computed: {
      Value: {
        reads: [],
        give(code) {
          const type = code.outputType(value.name);
          const zero = zeroValue(type);
          const run = (tween: ValueTween | null): unknown => (tween && outputOf(tween)) ?? zero;
          return code.native(run, [code.output(TWEEN.name).load()], type);
        },
      },
    },
  });
}

export const starters = Object.entries(CHANNELS).map(([name, channel]) => channelNode(name, channel));

export const getters = Object.entries(VALUE_CHANNELS).map(([name, { title, kind }]) =>
  declareNode(`Tween.Get${name}`, {
    title: `Get Tween Value (${title})`,
    category: 'Tween|Value',
    description: 'The present value of a tween of this type, for an event that is bound to it.',
    shape: () => ({ style: 'pure', inputs: [TWEEN], outputs: [kind.pin()] }),
    lower(code) {
      const type = code.outputType('ReturnValue');
      const zero = zeroValue(type);
      const run = (tween: Tween | null, call: Call): Value => {
        if (tween instanceof ValueTween && tween.channel.kind === kind) return tween.value ?? zero;
        call.warn(`${tween?.name ?? 'None'} is not a tween of a ${title}.`);
        return zero;
      };
      code.setOutput('ReturnValue', code.native(run, [code.input(TWEEN.name)], type));
    },
  }),
);
