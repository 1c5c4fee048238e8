// Between the times and values of a curve and the pixels that show them.
import { keyRange, type Curve } from '#runtime/curves/curve.ts';
import { autoSlope, type CurveKey } from '#runtime/curves/keys.ts';
import { clamp } from '#runtime/math/scalar.ts';
import { tidy } from '#authoring/curves/key-edits.ts';

export type Span = readonly [from: number, to: number];

export interface PlotView {
  readonly time: Span;
  readonly value: Span;
}

export interface Pixel {
  readonly x: number;
  readonly y: number;
}

const LEAST_SPAN = 1e-3;
const GREATEST_SPAN = 1e9;
/** Pixels, at the least. */
const LABEL_GAP = 44;
const SNAP_GAP = 7;

/** One of a plot's two axes. The value axis has a negative `scale`, since pixels count downward. */
export class Axis {
  /** Pixels for each unit. */
  readonly scale: number;

  constructor(
    readonly span: Span,
    private readonly start: number,
    end: number,
  ) {
    this.scale = (end - start) / (span[1] - span[0]);
  }

  toPixel(unit: number): number {
    return this.start + (unit - this.span[0]) * this.scale;
  }

  fromPixel(pixel: number): number {
    return this.span[0] + (pixel - this.start) / this.scale;
  }

  /** The least of 1, 2, 5, 10 and so on that is at least this many pixels long. */
  private stepOver(pixels: number, multiples = [1, 2, 5, 10]): number {
    const least = pixels / Math.abs(this.scale);
    const power = 10 ** Math.floor(Math.log10(least));
    return power * (multiples.find((multiple) => power * multiple >= least) ?? 10);
  }

  /** Without snapping it is about a pixel, which keeps numbers short. It always divides the grid's lines. */
  step(snap: boolean): number {
    if (!snap) return this.stepOver(0.5, [1, 10]);
    const grid = this.stepOver(LABEL_GAP);
    const leading = Math.round(grid / 10 ** Math.floor(Math.log10(grid) + 1e-9));
    const divisors = leading === 2 ? [4, 2, 1] : [10, 5, 1];
    return grid / divisors.find((divisor) => (grid / divisor) * Math.abs(this.scale) >= SNAP_GAP)!;
  }

  round(unit: number, snap: boolean): number {
    return tidy(Math.round(unit / this.step(snap)) * this.step(snap));
  }

  get gridLines(): number[] {
    const step = this.stepOver(LABEL_GAP);
    const [first, last] = [Math.ceil(this.span[0] / step), Math.floor(this.span[1] / step)];
    return Array.from({ length: last - first + 1 }, (_, i) => tidy((first + i) * step));
  }

  panned(pixels: number): Span {
    return [this.span[0] - pixels / this.scale, this.span[1] - pixels / this.scale];
  }

  zoomed(pixel: number, factor: number): Span {
    const [from, to] = this.span;
    const centre = this.fromPixel(pixel);
    const allowed = clamp((to - from) * factor, LEAST_SPAN, Math.max(GREATEST_SPAN, to - from)) / (to - from);
    return [centre + (from - centre) * allowed, centre + (to - centre) * allowed];
  }
}

export class Plot {
  readonly time: Axis;
  readonly value: Axis;

  constructor(
    view: PlotView,
    readonly width: number,
    readonly height: number,
  ) {
    this.time = new Axis(view.time, 0, width);
    this.value = new Axis(view.value, height, 0);
  }

  pixelOf({ time, value }: Pick<CurveKey, 'time' | 'value'>): Pixel {
    return { x: this.time.toPixel(time), y: this.value.toPixel(value) };
  }

  /** An SVG path from edge to edge. A cubic segment is exactly a Bézier curve. */
  pathOf(keys: readonly CurveKey[], empty: number): string {
    const at = (time: number, value: number): string => `${this.time.toPixel(time)},${this.value.toPixel(value)}`;
    const segments = keys.map((to, i) => {
      const from = keys[i - 1];
      const end = at(to.time, to.value);
      if (from?.interp === 'constant') return `L${at(to.time, from.value)}L${end}`;
      if (from?.interp !== 'cubic') return `L${end}`;
      const third = (to.time - from.time) / 3;
      const [leave, arrive] = [from.leave ?? autoSlope(keys, i - 1), to.arrive ?? autoSlope(keys, i)];
      return `C${at(from.time + third, from.value + leave * third)} ${at(to.time - third, to.value - arrive * third)} ${end}`;
    });
    const start = at(Math.min(this.time.span[0], keys[0]?.time ?? Infinity), keys[0]?.value ?? empty);
    return `M${start}${segments.join('')}H${Math.max(this.width, this.time.toPixel(keys.at(-1)?.time ?? 0))}`;
  }
}

function padded([from, to]: Span, before: number, after: number): Span {
  const span = clamp(to - from, Math.abs(from) * 1e-6, Number.MAX_VALUE / 4);
  return span < LEAST_SPAN ? [from - 1, from + 1] : [from - span * before, from + span * (1 + after)];
}

/** Shows these keys and, where it is given, the time from 0 to `length`. */
export function fittedView(curve: Curve, length?: number): PlotView {
  const [[first, last], [least, most]] = [keyRange(curve, 'time'), keyRange(curve, 'value')];
  const end = Math.max(last, length ?? last);
  const start = length === undefined ? first : Math.min(first, 0);
  const value: Span = least === most ? [Math.min(least, 0), Math.max(most, 1)] : [least, most];
  return { time: padded([start, end > start ? end : start + 1], 0.1, 0.06), value: padded(value, 0.15, 0.22) };
}
