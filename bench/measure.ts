export interface Contestant {
  readonly name: string;
  /** Sets up one round, untimed, and gives the work to time. The work gives its result. */
  prepare(): () => string;
}

export interface Timing {
  readonly name: string;
  readonly milliseconds: number;
  readonly result: string;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/**
 * The median of several rounds, after some to warm up. Contestants take turns, so a slow spell hits them all.
 * No collection is forced between rounds, since that discards compiled code and each round would time the JIT.
 */
export function race(contestants: readonly Contestant[], rounds: number): Timing[] {
  const samples = contestants.map((): Timing[] => []);
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) {
    contestants.forEach(({ name, prepare }, i) => {
      const work = prepare();
      const start = performance.now();
      const result = work();
      if (round >= 0) samples[i]!.push({ name, milliseconds: performance.now() - start, result });
    });
  }
  return samples.map((timings) => ({
    ...requireSameResult(timings),
    milliseconds: median(timings.map(({ milliseconds }) => milliseconds)),
  }));
}

export function requireSameResult(timings: readonly Timing[]): Timing {
  const [first] = timings;
  const other = timings.find(({ result }) => result !== first!.result);
  if (other) throw new Error(`${first!.name} computed ${first!.result}, but ${other.name} computed ${other.result}.`);
  return first!;
}
