// A damped spring, solved exactly, so that it is stable at any stiffness and any length of step.

export interface Spring {
  readonly stiffness: number;
  /** 0 swings for ever, 1 is the quickest that does not swing, and more creeps. */
  readonly damping: number;
  readonly mass: number;
}

const CRITICAL_BAND = 1e-6;

/** `offset` is from the target. Damping pulls the velocity towards the target's own. */
export function stepSpring(
  { stiffness, damping, mass }: Spring,
  offset: number,
  velocity: number,
  targetVelocity: number,
  seconds: number,
): [offset: number, velocity: number] {
  if (stiffness <= 0) return [offset + velocity * seconds, velocity];
  const frequency = Math.sqrt(stiffness / mass);
  const ratio = Math.max(damping, 0);
  const decay = ratio * frequency;
  const rest = (2 * ratio * targetVelocity) / frequency;
  const start = offset - rest;
  const [even, odd] = fadingWaves(frequency, ratio, seconds);
  return [
    rest + start * even + (velocity + decay * start) * odd,
    velocity * even - (decay * velocity + frequency ** 2 * start) * odd,
  ];
}

/** The cosine-like and the sine-like solution, each with its decay multiplied in. */
function fadingWaves(frequency: number, ratio: number, seconds: number): [even: number, odd: number] {
  const fade = Math.exp(-ratio * frequency * seconds);
  if (Math.abs(ratio - 1) < CRITICAL_BAND) return [fade, fade * seconds];
  const rate = frequency * Math.sqrt(Math.abs(1 - ratio * ratio));
  if (ratio < 1) return [fade * Math.cos(rate * seconds), (fade * Math.sin(rate * seconds)) / rate];
  // Cosh and sinh alone would overflow on a stiff spring.
  const slow = Math.exp((rate - ratio * frequency) * seconds);
  const fast = Math.exp((-rate - ratio * frequency) * seconds);
  return [(slow + fast) / 2, (slow - fast) / (2 * rate)];
}
