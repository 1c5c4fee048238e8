// Where everything on a node lies. It is computed and never measured, so that nodes out of view need no drawing.
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import type { NodeShape, PinShape, Side } from '#runtime/analysis/shape.ts';
import { inlineEditorWidth } from '../inline-editor-width.ts';
import { endOn, linksOfNode, SIDES, type PinRef } from './links.ts';
import { growingSetting } from './pin-groups.ts';
import { lineCount, textWidth } from './text-width.ts';

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface PinGeometry {
  readonly pin: PinShape;
  readonly side: Side;
  /** The pin's centre, where wires end, from the node's top left corner. */
  readonly x: number;
  readonly y: number;
  /** Empty where the node shows none. */
  readonly label: string;
  readonly wired: boolean;
  /** What follows the label: the editor of a literal, or the word `self` for a Target without a wire. */
  readonly inline?: 'editor' | 'self';
}

export interface NodeGeometry {
  readonly width: number;
  readonly height: number;
  /** 0 for a node without one. */
  readonly headerHeight: number;
  /** The pins that show. */
  readonly pins: readonly PinGeometry[];
  /** The centre of a compact node's sign. */
  readonly symbolAt?: Point;
  /** The middle of the row that holds Add Pin. */
  readonly addPinY?: number;
  /** Whether it has advanced pins, and whether they show. */
  readonly expander?: 'folded' | 'expanded';
}

/** Nodes snap to it, and rows lie on it, so that wires between snapped nodes can be straight. */
export const GRID = 8;

const ROW = 24;
const PIN_INSET = 14;
/** From a node's edge to its labels. */
const PIN_WIDTH = 26;
const INLINE_GAP = 6;
const COLUMN_GAP = 16;
const SELF_WIDTH = 30;
const ADD_PIN_WIDTH = 70;
const EXPANDER_HEIGHT = 16;
/** The header's padding and icon, and the room for a delegate pin or a mark. */
const HEADER_EXTRAS = 58;
const FONT = { title: 12, subtitle: 10, label: 12, symbol: 18 };
const MAX_TEXT_WIDTH = 360;
const COMMENT_PADDING = { x: 10, y: 4 };
const COMMENT_LINE_HEIGHT = 1.25;

export function snap(value: number): number {
  return Math.round(value / GRID) * GRID + 0;
}

type Row = Omit<PinGeometry, 'x' | 'y'>;

function shownLabel(shape: NodeShape, pin: PinShape, side: Side): string {
  if (pin.orphan || pin.parent || pin.symbol) return pin.label;
  if (pin.type.kind === 'exec' && (pin.name === 'Exec' || pin.name === 'Then') && pin.label === pin.name) return '';
  if (shape.style !== 'compact') return pin.label;
  return side === 'outputs' && shape.outputs.length > 1 && pin.name !== 'ReturnValue' && shape.pure ? pin.label : '';
}

function inlineOf(pin: PinShape): Row['inline'] {
  if (pin.role === 'target') return 'self';
  const editable = pin.edits !== undefined || (!pin.required && pin.role === undefined);
  return editable && inlineEditorWidth(pin.type, pin.bitmask) > 0 ? 'editor' : undefined;
}

function rowWidth({ pin, label, inline }: Row): number {
  const extra = inline === 'editor' ? inlineEditorWidth(pin.type, pin.bitmask) : inline ? SELF_WIDTH : 0;
  return PIN_WIDTH + Math.min(textWidth(label, FONT.label), MAX_TEXT_WIDTH) + (label && extra ? INLINE_GAP : 0) + extra;
}

const widest = (rows: readonly Row[]): number => Math.max(0, ...rows.map(rowWidth));
const roundUp = (value: number): number => Math.ceil(value / GRID) * GRID;

function column(rows: readonly Row[], x: number, firstY: number): PinGeometry[] {
  return rows.map((row, index) => ({ ...row, x, y: firstY + index * ROW }));
}

function rerouteGeometry(rows: readonly Row[]): NodeGeometry {
  const pins = rows.map((row) => ({ ...row, label: '', inline: undefined, x: 20, y: 8 }));
  return { width: 40, height: 16, headerHeight: 0, pins };
}

export interface CommentSettings {
  readonly text: string;
  readonly color: string;
  readonly fontSize: number;
  readonly width: number;
  readonly height: number;
}

export function commentSettings(shape: NodeShape): CommentSettings {
  return shape.settings as unknown as CommentSettings;
}

/** The height of a comment's title bar, in which the text wraps. */
export function commentTitleHeight({ text, fontSize, width }: Omit<CommentSettings, 'color' | 'height'>): number {
  const lines = lineCount(text, width - 2 * COMMENT_PADDING.x, fontSize, 'bold');
  return roundUp(lines * fontSize * COMMENT_LINE_HEIGHT + 2 * COMMENT_PADDING.y);
}

function commentGeometry(settings: CommentSettings): NodeGeometry {
  const headerHeight = commentTitleHeight(settings);
  return { width: settings.width, height: Math.max(settings.height, headerHeight), headerHeight, pins: [] };
}

function headerlessGeometry(shape: NodeShape, inputs: readonly Row[], outputs: readonly Row[]): NodeGeometry {
  const grows = growingSetting(shape) !== undefined;
  const sign = shape.style === 'compact' ? textWidth(shape.symbol ?? shape.title, FONT.symbol, 'bold') : 0;
  const left = Math.max(widest(inputs), inputs.length > 0 ? 0 : 4);
  const right = Math.max(widest(outputs), PIN_WIDTH);
  const width = roundUp(left + sign + COLUMN_GAP + right);
  const count = Math.max(inputs.length, outputs.length, 1);
  const centred = (rows: readonly Row[]): number => 16 + (shape.pure ? ((count - rows.length) * ROW) / 2 : 0);
  const body = count * ROW + 8;
  return {
    width,
    height: body + (grows ? 16 : 0),
    headerHeight: 0,
    pins: [...column(inputs, PIN_INSET, centred(inputs)), ...column(outputs, width - PIN_INSET, centred(outputs))],
    symbolAt: sign > 0 ? [(left + width - right) / 2, body / 2] : undefined,
    addPinY: grows ? body + 4 : undefined,
  };
}

function headedGeometry(shape: NodeShape, inputs: readonly Row[], allOutputs: readonly Row[]): NodeGeometry {
  const inHeader = ({ pin }: Row): boolean => shape.style === 'event' && pin.name === 'Delegate' && !pin.symbol;
  const outputs = allOutputs.filter((row) => !inHeader(row));
  const grows = growingSetting(shape) !== undefined;
  const headerHeight = shape.subtitle ? 34 : 26;
  const heading = Math.max(textWidth(shape.title, FONT.title, 'bold'), textWidth(shape.subtitle ?? '', FONT.subtitle));
  const columns = widest(inputs) + COLUMN_GAP + Math.max(widest(outputs), grows ? ADD_PIN_WIDTH : 0);
  const width = roundUp(Math.max(Math.min(heading, MAX_TEXT_WIDTH) + HEADER_EXTRAS, columns));
  const firstY = headerHeight + 2 + ROW / 2;
  return {
    width,
    height: headerHeight + Math.max(inputs.length, outputs.length + Number(grows), 1) * ROW + 6,
    headerHeight,
    pins: [
      ...column(inputs, PIN_INSET, firstY),
      ...column(allOutputs.filter(inHeader), width - PIN_INSET, 13),
      ...column(outputs, width - PIN_INSET, firstY),
    ],
    addPinY: grows ? firstY + outputs.length * ROW : undefined,
  };
}

function computeGeometry(
  shape: NodeShape,
  wired: ReadonlySet<string>,
  expanded: boolean,
  changed: readonly string[],
): NodeGeometry {
  if (shape.style === 'comment') return commentGeometry(commentSettings(shape));
  const rows = SIDES.flatMap((side) =>
    shape[side].map((pin): Row => {
      const isWired = wired.has(pinKey({ side, pin: pin.name }));
      const inline = side === 'inputs' && !isWired ? inlineOf(pin) : undefined;
      return { pin, side, label: shownLabel(shape, pin, side), wired: isWired, inline };
    }),
  );
  if (shape.style === 'reroute') return rerouteGeometry(rows);
  const folds = ({ pin, side, wired: isWired }: Row): boolean =>
    pin.advanced === true && !isWired && !(side === 'inputs' && changed.includes(pin.name));
  const shown = (side: Side): Row[] => rows.filter((row) => row.side === side && (expanded || !folds(row)));
  const arrange = shape.style === 'compact' || shape.style === 'variable' ? headerlessGeometry : headedGeometry;
  const geometry = arrange(shape, shown('inputs'), shown('outputs'));
  if (!rows.some(folds)) return geometry;
  return { ...geometry, height: geometry.height + EXPANDER_HEIGHT, expander: expanded ? 'expanded' : 'folded' };
}

/** Tells a node's pins apart, since an input and an output may share a name. */
export function pinKey({ side, pin }: Omit<PinRef, 'node'>): string {
  return `${side}:${pin}`;
}

const geometries = new WeakMap<NodeShape, Map<string, NodeGeometry>>();

/** `wired` holds `pinKey`s, and `changed` the names of advanced inputs that were given a value. Equal arguments give the same object. */
export function shapeGeometry(
  shape: NodeShape,
  wired: readonly string[] = [],
  expanded = false,
  changed: readonly string[] = [],
): NodeGeometry {
  let known = geometries.get(shape);
  if (!known) geometries.set(shape, (known = new Map()));
  const unique = new Set(wired);
  const key = [expanded, ...[...unique].sort(), ...changed].join('\n');
  let geometry = known.get(key);
  if (!geometry) known.set(key, (geometry = computeGeometry(shape, unique, expanded, changed)));
  return geometry;
}

export function nodeGeometry(analysis: GraphAnalysis, id: string, expanded = false): NodeGeometry {
  const wired: string[] = [];
  for (const link of linksOfNode(analysis, id)) {
    for (const side of SIDES) if (endOn(link, side).node === id) wired.push(pinKey(endOn(link, side)));
  }
  const { shape, node } = analysis.nodes.get(id)!;
  const changed = Object.keys((shape.showsChanged && node.values) || {}).filter(
    (name) => shape.pins.inputs.get(name)?.advanced,
  );
  return shapeGeometry(shape, wired, expanded, changed.sort());
}

export function pinGeometry({ pins }: NodeGeometry, ref: Omit<PinRef, 'node'>): PinGeometry | undefined {
  return pins.find(({ pin, side }) => side === ref.side && pin.name === ref.pin);
}

export function boundsOf(boxes: readonly Box[]): Box | undefined {
  if (boxes.length === 0) return undefined;
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
    return { x, y, width: right - x, height: bottom - y };
  });
}

export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function intersection(a: Box, b: Box): Box | undefined {
  if (contains(b, a)) return a;
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : undefined;
}

export function contains(outer: Box, inner: Box): boolean {
  const [right, bottom] = [inner.x + inner.width, inner.y + inner.height];
  return inner.x >= outer.x && inner.y >= outer.y && right <= outer.x + outer.width && bottom <= outer.y + outer.height;
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
