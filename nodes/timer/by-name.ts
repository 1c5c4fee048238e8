// Timers that name their function or custom event, where others are wired to it.
import { declareNode, type NodeDeclaration, type NodeInfo } from '#runtime/declare/node.ts';
import { bool, float, objectOf, string, type Pin, type ValuesOf } from '#runtime/declare/pins.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import type { Delegate, Value } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import { clearTimer, pauseTimer, remainingTime, timerOf, unpauseTimer, type Timer } from '#runtime/world/timers.ts';
import { isValid, type WorldObject } from '#runtime/world/world-object.ts';
import { startTimer, TIMER_PINS, timerHandle } from './timer.ts';

interface ByNameSpec<Inputs extends readonly Pin[]> extends NodeInfo {
  readonly inputs?: Inputs;
  readonly output?: Pin;
  readonly pure?: boolean;
  /** `event` is null, and a warning has been given, when there is no such function. */
  run(event: Delegate | null, ...rest: [...ValuesOf<Inputs>, call: Call]): Value | void;
}

const OBJECT = objectOf('Object')('Object', undefined, { tooltip: 'Whose function it is. Self when left unwired.' });
const FUNCTION_NAME = string('FunctionName', '', { names: 'function', tooltip: 'A function or a custom event.' });

function nameFault({ name: className, functions }: ClassInfo, name: string): string | undefined {
  const found = functions.get(name);
  if (!found) return `${className} has no function or custom event named "${name}". Check Function Name.`;
  return found.inputs.length > 0 ? `A timer cannot call ${name}, which has inputs. Remove them.` : undefined;
}

function eventNamed(object: WorldObject | null, method: string, call: Call): Delegate | null {
  const fault = isValid(object) ? nameFault(object.class.info, method) : 'Object is None, so it has no timers.';
  if (fault !== undefined) call.warn(fault);
  return object && fault === undefined ? { object, method } : null;
}

/** The object may be of a child class, so a name that any child has is let through. */
function checkLiteralName(code: NodeCode): void {
  const name = code.literal(FUNCTION_NAME.name);
  const { symbols, self } = code.scope;
  const holder = symbols.classes.get(code.wiredType(OBJECT.name)?.id ?? self.name);
  if (typeof name !== 'string' || !holder) return;
  if ([...symbols.classes.values()].some((info) => isA(info, holder.name) && !nameFault(info, name))) return;
  code.warn(nameFault(holder, name)!, FUNCTION_NAME.name);
}

function byNameNode<const Inputs extends readonly Pin[] = []>(
  type: string,
  { inputs, output, pure, run, ...info }: ByNameSpec<Inputs>,
): NodeDeclaration {
  const given: readonly Pin[] = [FUNCTION_NAME, ...(inputs ?? [])];
  const outputs = output ? [output] : [];
  const onObject = (object: WorldObject | null, name: string, ...rest: [...ValuesOf<Inputs>, Call]): Value | void =>
    run(eventNamed(object, name, rest.at(-1) as Call), ...rest);
  const onSelf = (name: string, ...rest: [...ValuesOf<Inputs>, Call]): Value | void =>
    onObject((rest.at(-1) as Call).self, name, ...rest);
  return declareNode(type, {
    category: 'Utilities|Time',
    ...info,
    shape: () =>
      pure
        ? { style: 'pure', inputs: [OBJECT, ...given], outputs }
        : { style: 'function', inputs: [EXEC_IN, OBJECT, ...given], outputs: [THEN, ...outputs] },
    lower(code) {
      checkLiteralName(code);
      if (code.wiredType(OBJECT.name)) code.runNative(onObject, [OBJECT, ...given], output ?? []);
      else code.runNative(onSelf, given, output ?? []);
      if (!pure) code.goto(THEN.name);
    },
  });
}

function withTimer<T>(use: (timer: Timer) => T, otherwise: T): (event: Delegate | null) => T {
  return (event) => {
    const timer = event && timerOf(event);
    return timer ? use(timer) : otherwise;
  };
}

export const set = byNameNode('Timer.SetByName', {
  title: 'Set Timer by Function Name',
  description: 'Calls a function or a custom event after Time seconds, once or again and again.',
  keywords: 'interval repeat schedule',
  unreal: 'KismetSystemLibrary.K2_SetTimer',
  inputs: TIMER_PINS,
  output: timerHandle(),
  run: startTimer,
});

export const clear = byNameNode('Timer.ClearByName', {
  title: 'Clear Timer by Function Name',
  description: 'Stops the timer of a function for good.',
  keywords: 'cancel stop',
  unreal: 'KismetSystemLibrary.K2_ClearTimer',
  run: withTimer(clearTimer, undefined),
});

export const pause = byNameNode('Timer.PauseByName', {
  title: 'Pause Timer by Function Name',
  description: 'Holds the timer of a function at the time that it has left.',
  unreal: 'KismetSystemLibrary.K2_PauseTimer',
  run: withTimer(pauseTimer, undefined),
});

export const unpause = byNameNode('Timer.UnpauseByName', {
  title: 'Unpause Timer by Function Name',
  description: 'Lets the paused timer of a function go on.',
  keywords: 'resume',
  unreal: 'KismetSystemLibrary.K2_UnPauseTimer',
  run: withTimer(unpauseTimer, undefined),
});

export const isActive = byNameNode('Timer.IsActiveByName', {
  title: 'Is Timer Active by Function Name',
  description: 'Whether a function has a timer that is counting down.',
  unreal: 'KismetSystemLibrary.K2_IsTimerActive',
  pure: true,
  output: bool(),
  run: withTimer((timer) => timer.pausedWith === null, false),
});

export const isPaused = byNameNode('Timer.IsPausedByName', {
  title: 'Is Timer Paused by Function Name',
  description: 'Whether a function has a timer that is paused.',
  unreal: 'KismetSystemLibrary.K2_IsTimerPaused',
  pure: true,
  output: bool(),
  run: withTimer((timer) => timer.pausedWith !== null, false),
});

export const exists = byNameNode('Timer.ExistsByName', {
  title: 'Does Timer Exist by Function Name',
  description: 'Whether a function has a timer, counting down or paused.',
  unreal: 'KismetSystemLibrary.K2_TimerExists',
  pure: true,
  output: bool(),
  run: withTimer(() => true, false),
});

export const getElapsedTime = byNameNode('Timer.GetElapsedTimeByName', {
  title: 'Get Timer Elapsed Time by Function Name',
  description: 'Seconds since the timer of a function started or last fired. It is -1 without a timer.',
  unreal: 'KismetSystemLibrary.K2_GetTimerElapsedTime',
  pure: true,
  output: float(),
  run: withTimer((timer) => timer.options.period - remainingTime(timer), -1),
});

export const getRemainingTime = byNameNode('Timer.GetRemainingTimeByName', {
  title: 'Get Timer Remaining Time by Function Name',
  description: 'Seconds until the timer of a function fires. It is -1 without a timer.',
  unreal: 'KismetSystemLibrary.K2_GetTimerRemainingTime',
  pure: true,
  output: float(),
  run: withTimer(remainingTime, -1),
});
