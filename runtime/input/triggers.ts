import { INPUT_DEFAULTS, type InputTrigger } from '../project/input-schema.ts';
import { STEPS_PER_SECOND } from '../world/clock.ts';
import type { TriggerState } from './state.ts';

/** How far an axis must be pushed to count as down for a trigger. */
export const ACTUATION = 0.5;

export function strongest(a: TriggerState, b: TriggerState): TriggerState {
  return a === 'Triggered' || b === 'None' ? a : b;
}

/** `before` is the number of steps for which the key had been down until this one. */
export function triggerState(trigger: InputTrigger, down: boolean, before: number): TriggerState {
  switch (trigger.type) {
    case 'down':
      return down ? 'Triggered' : 'None';
    case 'pressed':
      return down && before === 0 ? 'Triggered' : 'None';
    case 'released':
      if (down) return 'Ongoing';
      return before > 0 ? 'Triggered' : 'None';
    case 'hold': {
      const needed = stepsIn(trigger.seconds ?? INPUT_DEFAULTS.hold);
      if (!down || (trigger.oneShot && before > needed)) return 'None';
      return before < needed ? 'Ongoing' : 'Triggered';
    }
    case 'tap': {
      const limit = stepsIn(trigger.seconds ?? INPUT_DEFAULTS.tap);
      if (down) return before < limit ? 'Ongoing' : 'None';
      return before > 0 && before <= limit ? 'Triggered' : 'None';
    }
  }
}

function stepsIn(seconds: number): number {
  return Math.round(seconds * STEPS_PER_SECOND);
}
