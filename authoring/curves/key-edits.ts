// What a curve editor does to plain keys. Each operation keeps them in order, and says where the selected ones went.
import type { Curve } from '#runtime/curves/curve.ts';
import { autoSlope, evaluateKeys, type CurveKey } from '#runtime/curves/keys.ts';

export interface KeyRef {
  readonly channel: number;
  readonly index: number;
}

export interface KeyState {
  readonly curve: Curve;
  readonly selected: readonly KeyRef[];
}

export interface NewKey {
  readonly channel: number;
  readonly time: number;
  /** On the curve when left out. */
  readonly value?: number;
}

/** The first three are cubic, and differ in their tangents. */
export const KEY_MODES = ['Auto', 'User', 'Break', 'Linear', 'Constant'] as const;
export type KeyMode = (typeof KEY_MODES)[number];
export type TangentSide = 'arrive' | 'leave';

/** Drops the noise that arithmetic leaves, so that a file reads 0.3 and not 0.30000000000000004. */
export const tidy = (number: number): number => Number(number.toFixed(9)) + 0;

export const sameKey = (a: KeyRef, b: KeyRef): boolean => a.channel === b.channel && a.index === b.index;
export const keyAt = (curve: Curve, { channel, index }: KeyRef): CurveKey | undefined => curve[channel]?.[index];

export function allKeys(curve: Curve): KeyRef[] {
  return curve.flatMap((keys, channel) => keys.map((_, index) => ({ channel, index })));
}

export function modeOf({ interp, arrive, leave, broken }: CurveKey): KeyMode {
  if (interp !== 'cubic') return interp === 'constant' ? 'Constant' : 'Linear';
  return broken || arrive !== leave ? 'Break' : leave === undefined ? 'Auto' : 'User';
}

export function slopeOf(curve: Curve, { channel, index }: KeyRef, side: TangentSide): number {
  return curve[channel]![index]![side] ?? autoSlope(curve[channel]!, index);
}

/** The tangents of a key that shape the curve. */
export function tangentSides(curve: Curve, { channel, index }: KeyRef): TangentSide[] {
  const keys = curve[channel]!;
  const sides: TangentSide[] = keys[index - 1]?.interp === 'cubic' ? ['arrive'] : [];
  return keys[index]!.interp === 'cubic' && keys[index + 1] ? [...sides, 'leave'] : sides;
}

/** Changes the selected keys. `change` gives nothing to delete one. */
function changeKeys(
  { curve, selected }: KeyState,
  change: (key: CurveKey, ref: KeyRef) => CurveKey | undefined,
): KeyState {
  const chosen = curve.map((_, i) => new Set(selected.flatMap(({ channel, index }) => (channel === i ? index : []))));
  const channels = curve.map((keys, channel) =>
    keys
      .flatMap((old, index) => {
        const isSelected = chosen[channel]!.has(index);
        const key = isSelected ? change(old, { channel, index }) : old;
        return key ? { key, isSelected } : [];
      })
      .sort((a, b) => a.key.time - b.key.time),
  );
  return {
    curve: channels.map((entries) => entries.map(({ key }) => key)),
    selected: channels.flatMap((entries, channel) =>
      entries.flatMap(({ isSelected }, index) => (isSelected ? { channel, index } : [])),
    ),
  };
}

/** At most one for each channel. It goes on as the key before it does, and one already at its time takes its value. */
export function addKeys(curve: Curve, added: readonly NewKey[]): KeyState {
  const changed = [...curve];
  const selected = added.map(({ channel, time, value }): KeyRef => {
    const keys = curve[channel]!;
    const before = keys.findLastIndex((key) => key.time <= time);
    const place = { time, value: tidy(value ?? evaluateKeys(keys, time)) };
    const interp = keys[Math.max(before, 0)]?.interp;
    const replaces = keys[before]?.time === time;
    changed[channel] = replaces
      ? keys.with(before, { ...keys[before], ...place })
      : keys.toSpliced(before + 1, 0, { ...place, ...(interp && { interp }) });
    return { channel, index: replaces ? before : before + 1 };
  });
  return { curve: changed, selected };
}

export function deleteKeys(state: KeyState): KeyState {
  return changeKeys(state, () => undefined);
}

export function moveKeys(state: KeyState, time: number, value: number): KeyState {
  return changeKeys(state, (key) => ({ ...key, time: tidy(key.time + time), value: tidy(key.value + value) }));
}

export function setKeyPart(state: KeyState, part: 'time' | 'value', number: number): KeyState {
  return changeKeys(state, (key) => ({ ...key, [part]: number }));
}

/** User and Break start from the slopes that the key had. */
export function setKeyMode(state: KeyState, mode: KeyMode): KeyState {
  return changeKeys(state, ({ interp: _, arrive: __, leave: ___, broken: ____, ...key }, ref) => {
    const [arrive, leave] = [tidy(slopeOf(state.curve, ref, 'arrive')), tidy(slopeOf(state.curve, ref, 'leave'))];
    const modes: Record<KeyMode, Partial<CurveKey>> = {
      Auto: { interp: 'cubic' },
      User: { interp: 'cubic', arrive: leave, leave },
      Break: { interp: 'cubic', arrive, leave, broken: true },
      Linear: {},
      Constant: { interp: 'constant' },
    };
    return { ...key, ...modes[mode] };
  });
}

/** The other side follows, unless the key is broken. */
export function setSlope(curve: Curve, ref: KeyRef, side: TangentSide, slope: number): Curve {
  return changeKeys({ curve, selected: [ref] }, (key) =>
    modeOf(key) === 'Break' ? { ...key, [side]: slope } : { ...key, arrive: slope, leave: slope },
  ).curve;
}

export function flattenTangents(state: KeyState): KeyState {
  return changeKeys(state, (key) => ({ ...key, interp: 'cubic', arrive: 0, leave: 0 }));
}
