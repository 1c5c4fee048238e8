// The exec outputs that a tween's events fire. A function cannot go on later, so there the nodes have none.
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { callback, type Pin } from '#runtime/declare/pins.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { TWEEN_EVENTS, type Handlers, type Tween, type TweenEvent } from '#runtime/tweens/tween.ts';

export const EVENT_NAMES = Object.keys(TWEEN_EVENTS);

export const canGoOnLater = (scope: GraphScope): boolean => scope.kind !== 'function';

/** Those not `shown` are advanced. */
export function eventPins(scope: GraphScope, shown: readonly TweenEvent[]): Pin[] {
  if (!canGoOnLater(scope)) return [];
  return Object.entries(TWEEN_EVENTS).map(([event, tooltip]) => ({
    ...callback(event),
    tooltip,
    advanced: !shown.includes(event as TweenEvent),
  }));
}

const whenDone = (now: Tween | null, fired: Tween, before: Tween | null): Tween | null =>
  now === fired ? before : now;

/** During an event, the `output` pin is the tween that fired it. At other times it is the latest that the node made. */
export function lowerEvents(code: NodeCode, output: string): Handlers {
  if (!canGoOnLater(code.scope)) return {};
  const type = code.outputType(output);
  const lowerEvent = (event: string): string =>
    code.method(event, type, (tween) => {
      const before = code.native((latest: Tween | null) => latest, [code.output(output).load()], type);
      code.setOutput(output, tween);
      code.run(event);
      code.setOutput(output, code.native(whenDone, [code.output(output).load(), tween, before], type));
    });
  const wired = EVENT_NAMES.filter((event) => code.leadsOn(event));
  return Object.fromEntries(wired.map((event) => [event, lowerEvent(event)]));
}
