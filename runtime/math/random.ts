// The sfc32 generator. Its state is plain data, so a snapshot holds it.

export type RandomState = { a: number; b: number; c: number; counter: number };

/** Nearby seeds begin alike, and have parted after this many rounds. */
const WARM_UP_ROUNDS = 15;

export function seedRandom(seed: number): RandomState {
  const state = { a: 0, b: seed | 0, c: Math.floor(seed / 2 ** 32) | 0, counter: 1 };
  for (let round = 0; round < WARM_UP_ROUNDS; round++) nextRandom(state);
  return state;
}

/** Advances the state, and gives a number in [0, 1). */
export function nextRandom(state: RandomState): number {
  const { a, b, c, counter } = state;
  const result = (a + b + counter) | 0;
  state.a = b ^ (b >>> 9);
  state.b = (c + (c << 3)) | 0;
  state.c = (((c << 21) | (c >>> 11)) + result) | 0;
  state.counter = (counter + 1) | 0;
  return (result >>> 0) / 2 ** 32;
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return twice ^ (twice >>> 16);
}

/** The number in [0, 1) at one place in a seed's sequence, which needs no state to find. */
export function randomAt(seed: number, position: number): number {
  return (scramble(scramble(seed + 0x9e3779b9) ^ scramble(position + 0x85ebca6b)) >>> 0) / 2 ** 32;
}
