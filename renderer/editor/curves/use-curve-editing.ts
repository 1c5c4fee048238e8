// The state of a curve editor, and what its buttons, keys and menu do to it.
import { useId, useState } from 'react';
import {
  addKeys,
  allKeys,
  keyAt,
  moveKeys,
  sameKey,
  tidy,
  type KeyRef,
  type KeyState,
} from '#authoring/curves/key-edits.ts';
import type { Curve } from '#runtime/curves/curve.ts';
import { evaluateKeys, type CurveKey } from '#runtime/curves/keys.ts';
import { fittedView, Plot, type Pixel, type PlotView } from './plot.ts';

export interface CurveChannel {
  readonly name: string;
  readonly color: string;
  /** Its value while it has no keys. 0 when left out. */
  readonly empty?: number;
}

export interface CurveEditorProps {
  /** Its accessible name. */
  readonly label: string;
  readonly channels: readonly CurveChannel[];
  /** The keys of each channel, in order of time. */
  readonly curve: Curve;
  /** `events` have only a time. `color` takes the channels R, G, B and A, and shows their gradient. */
  readonly kind?: 'values' | 'events' | 'color';
  /** Time outside 0 to this is dimmed. */
  readonly length?: number;
  /** Draws a line at this time. */
  readonly playhead?: number;
  /** Called once for each gesture, with a label for its undo step. Nudges of the same keys share a `mergeKey`. */
  onChange(curve: Curve, label: string, mergeKey?: string): void;
}

export interface CurveEditing extends KeyState {
  readonly props: CurveEditorProps;
  readonly plot: Plot;
  /** The channels that show. */
  readonly visible: readonly number[];
  readonly visibleKeys: readonly KeyRef[];
  readonly selectedKeys: readonly CurveKey[];
  readonly snap: boolean;
  setSnap(snap: boolean): void;
  setView(view: PlotView): void;
  toggleChannel(channel: number): void;
  select(keys: readonly KeyRef[]): void;
  /** Shows a drag that is under way, or with nothing ends it. */
  preview(state: KeyState | undefined): void;
  commit(label: string, state: KeyState): void;
  pixelOf(key: CurveKey): Pixel;
  /** To the channel given, or else to the one whose line is nearest. */
  addAt(pixel: Pixel, channel?: number): void;
  /** A key on each visible line, at the value that it has there. */
  addOnCurves(time: number): void;
  addAfterSelection(): void;
  selectNeighbour(direction: 1 | -1): void;
  nudge(time: number, value: number): void;
  fit(): void;
}

export function useCurveEditing(props: CurveEditorProps, size: Pixel): CurveEditing {
  const { channels, kind, length } = props;
  const id = useId();
  const [view, setView] = useState(() => fittedView(props.curve, length));
  const [chosen, select] = useState<readonly KeyRef[]>([]);
  const [draft, preview] = useState<KeyState>();
  const [hidden, setHidden] = useState<readonly number[]>([]);
  const [snap, setSnap] = useState(true);
  const [fittedLength, setFittedLength] = useState(length);
  if (length !== fittedLength) {
    setFittedLength(length);
    setView({ ...view, time: fittedView(props.curve, length).time });
  }

  const shows = ({ channel }: KeyRef): boolean => !hidden.includes(channel);
  // An undo may have taken selected keys away.
  const state = draft ?? {
    curve: props.curve,
    selected: chosen.filter((ref) => shows(ref) && keyAt(props.curve, ref)),
  };
  const { curve, selected } = state;
  const plot = new Plot(view, size.x, size.y);
  const visible = channels.map((_, i) => i).filter((channel) => !hidden.includes(channel));
  const visibleKeys = allKeys(curve).filter(shows);
  const selectedKeys = selected.map((ref) => keyAt(curve, ref)!);
  const valueAt = (channel: number, time: number): number =>
    evaluateKeys(curve[channel]!, time, channels[channel]!.empty);
  const pixelOf = (key: CurveKey): Pixel => ({ ...plot.pixelOf(key), ...(kind === 'events' && { y: size.y / 2 }) });
  const fitTo = (keys: Curve): void =>
    setView(
      fittedView(
        visible.map((channel) => keys[channel]!),
        length,
      ),
    );

  const reveal = (next: KeyState): void => {
    const pixels = next.selected.map((ref) => pixelOf(keyAt(next.curve, ref)!));
    if (pixels.some(({ x, y }) => x < 0 || x > size.x || y < 0 || y > size.y)) fitTo(next.curve);
    select(next.selected);
  };
  const commit = (label: string, next: KeyState, mergeKey?: string): void => {
    reveal(next);
    props.onChange(next.curve, label, mergeKey);
  };
  const addOnCurves = (time: number, to = visible): void =>
    commit(
      'Add Key',
      addKeys(
        curve,
        to.map((channel) => ({ channel, time, value: valueAt(channel, time) })),
      ),
    );

  return {
    props,
    curve,
    selected,
    selectedKeys,
    plot,
    visible,
    visibleKeys,
    snap,
    setSnap,
    setView,
    select,
    preview,
    commit,
    pixelOf,
    addOnCurves,
    toggleChannel(channel) {
      const next = hidden.includes(channel) ? hidden.filter((other) => other !== channel) : [...hidden, channel];
      setHidden(next.length < channels.length ? next : []);
    },
    addAt({ x, y }, given) {
      const time = plot.time.round(plot.time.fromPixel(x), snap);
      const value = kind === 'events' ? 0 : plot.value.round(plot.value.fromPixel(y), snap);
      const gap = (channel: number): number => Math.abs(valueAt(channel, time) - value);
      const channel = given ?? visible.toSorted((a, b) => gap(a) - gap(b))[0]!;
      commit('Add Key', addKeys(curve, [{ channel, time, value }]));
    },
    addAfterSelection() {
      const ref = selected.at(-1) ?? visibleKeys.at(-1);
      if (!ref) return addOnCurves(0);
      const { time } = keyAt(curve, ref)!;
      const next = curve[ref.channel]![ref.index + 1]?.time;
      const onward = length !== undefined && length > time ? length : time + 1;
      const to = selected.length > 0 ? [...new Set(selected.map(({ channel }) => channel))] : visible;
      addOnCurves(tidy(next === undefined ? onward : (time + next) / 2), to);
    },
    selectNeighbour(direction) {
      const at = visibleKeys.findIndex((ref) => selected[0] && sameKey(ref, selected[0]));
      const next = visibleKeys.at(at < 0 ? Math.min(direction, 0) : (at + direction) % visibleKeys.length);
      if (next) reveal({ curve, selected: [next] });
    },
    nudge(time, value) {
      const rise = kind === 'events' ? 0 : value * plot.value.step(snap);
      const mergeKey = `nudge ${id} ${JSON.stringify(selected)}`;
      if (selected.length > 0) commit('Move Keys', moveKeys(state, time * plot.time.step(snap), rise), mergeKey);
    },
    fit: () => (selected.length > 1 ? setView(fittedView([selectedKeys])) : fitTo(curve)),
  };
}
