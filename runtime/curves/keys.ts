// Keyframed curves, as timelines, curve assets and widget animations share them.

export interface CurveKey {
  readonly time: number;
  readonly value: number;
  /** How the curve goes on to the next key. `linear` when left out. */
  readonly interp?: 'constant' | 'linear' | 'cubic';
  /** Slopes, in value for each second. One that is left out follows from the neighbouring keys. */
  readonly arrive?: number;
  readonly leave?: number;
  /** Its two tangents are edited apart, even while they are equal. */
  readonly broken?: boolean;
}

/** The same list if it is in order already. Keys at one time keep their order. */
export function sortedKeys(keys: readonly CurveKey[] = []): readonly CurveKey[] {
  const inOrder = keys.every((key, i) => i === 0 || keys[i - 1]!.time <= key.time);
  return inOrder ? keys : keys.toSorted((a, b) => a.time - b.time);
}

/** Level at the ends, and at a peak or a trough, so that the curve does not overshoot its key. */
export function autoSlope(keys: readonly CurveKey[], index: number): number {
  const [before, key, after] = [keys[index - 1], keys[index]!, keys[index + 1]];
  if (!before || !after || (key.value - before.value) * (after.value - key.value) <= 0) return 0;
  return after.time > before.time ? (after.value - before.value) / (after.time - before.time) : 0;
}

/** `keys` are in order of time. The first and last values hold beyond the ends, and no keys give `empty`. */
export function evaluateKeys(keys: readonly CurveKey[], time: number, empty = 0): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle]!.time <= time) low = middle + 1;
    else high = middle;
  }
  const [from, to] = [keys[low - 1], keys[low]];
  if (!from || !to || from.interp === 'constant') return (from ?? to)?.value ?? empty;
  const span = to.time - from.time;
  const t = (time - from.time) / span;
  const rise = to.value - from.value;
  if (from.interp !== 'cubic') return from.value + rise * t;
  const leave = span * (from.leave ?? autoSlope(keys, low - 1));
  const arrive = span * (to.arrive ?? autoSlope(keys, low));
  return from.value + t * (leave + t * (3 * rise - 2 * leave - arrive + t * (leave + arrive - 2 * rise)));
}
