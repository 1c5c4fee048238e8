// Working by keyboard alone. The selection is the cursor among nodes, and `canvas.cursor` the one among a node's pins.
import { addParameterFor } from '#authoring/graph/add-parameter.ts';
import { bestPinOn, connect, planConnection } from '#authoring/graph/connect.ts';
import type { Box, Point } from '#authoring/graph/geometry.ts';
import { linksOfPin, otherSide, pinAt, type PinRef } from '#authoring/graph/links.ts';
import { breakLinks } from '#authoring/graph/pin-edits.ts';
import { farEnds } from '#authoring/graph/rewire.ts';
import type { Side } from '#runtime/analysis/shape.ts';
import { describeType } from '#runtime/types/fit.ts';
import { apply, currentProject } from '../state/document.ts';
import type { Canvas } from './canvas.ts';
import { freeSpotBeside } from './node-actions.ts';
import { pinTitle } from './PinView.tsx';

export const DIRECTIONS = [
  { name: 'Left', step: [-1, 0] },
  { name: 'Right', step: [1, 0] },
  { name: 'Up', step: [0, -1] },
  { name: 'Down', step: [0, 1] },
] as const;

/** How much farther a node seems for lying to one side of the way. */
const SIDEWAYS_COST = 2;
/** A node that lies more to the side than ahead, or cannot take the wire, comes after all the others. */
const LAST_RESORT_COST = 1e6;

function announce(canvas: Canvas, announcement: string): void {
  canvas.view.setState({ announcement });
}

const titleOf = ({ analysis }: Canvas, id: string): string => analysis.nodes.get(id)?.shape.title ?? id;

function nameOf(canvas: Canvas, ref: PinRef): string {
  const pin = pinAt(canvas.analysis, ref);
  return `${pin ? pinTitle(pin) : ref.pin} ${ref.side === 'inputs' ? 'input' : 'output'} of ${titleOf(canvas, ref.node)}`;
}

function pinsOn(canvas: Canvas, node: string, side: Side): PinRef[] {
  const { pins, headerHeight } = canvas.geometryOf(node);
  // An event's delegate pin lies in its header, but is the one that is least often wanted.
  return pins
    .filter((pin) => pin.side === side)
    .sort((a, b) => Number(a.y < headerHeight) - Number(b.y < headerHeight))
    .map(({ pin }) => ({ node, side, pin: pin.name }));
}

function firstPin(canvas: Canvas, node: string, side: Side): PinRef | undefined {
  return pinsOn(canvas, node, side)[0] ?? pinsOn(canvas, node, otherSide(side))[0];
}

/** The pin at which a wire was started by keyboard. */
function wireStart(canvas: Canvas): PinRef | undefined {
  const from = canvas.view.getState().wire?.from;
  return canvas.cursor && from && pinAt(canvas.analysis, from) ? from : undefined;
}

function describePin(canvas: Canvas, ref: PinRef, from: PinRef | undefined): string {
  const { type } = pinAt(canvas.analysis, ref)!;
  const about = nameOf(canvas, ref) + (type.kind === 'exec' ? '' : `, ${describeType(type)}`);
  const plan = from && planConnection(canvas.analysis, from, ref);
  if (plan) return `${about}. ${plan.kind === 'refused' ? plan.reason : 'Enter connects it.'}`;
  const far = farEnds(canvas.analysis, ref).map((end) => nameOf(canvas, end));
  return `${about}, ${far.length > 0 ? `wired to ${far.join(' and ')}` : 'not wired'}.`;
}

function goToPin(canvas: Canvas, cursor: PinRef | undefined): void {
  const to = cursor && canvas.pinPoint(cursor);
  if (!cursor || !to) return;
  const from = wireStart(canvas);
  canvas.select([cursor.node]);
  canvas.bringIntoView(cursor.node);
  canvas.view.setState({ cursor, wire: from && { from, to }, announcement: describePin(canvas, cursor, from) });
}

export function enterPins(canvas: Canvas): void {
  goToPin(canvas, firstPin(canvas, canvas.selected[0]!, 'outputs'));
}

/** Gives up a wire that was started, or else leaves the pins. */
export function leavePins(canvas: Canvas): void {
  if (wireStart(canvas)) canvas.view.setState({ wire: undefined, announcement: 'Wire cancelled.' });
  else canvas.view.setState({ cursor: undefined, announcement: `${titleOf(canvas, canvas.cursor!.node)} node.` });
}

const centreOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];

/** With nothing selected, the node that is nearest to the middle of the view. */
function nodeTowards(canvas: Canvas, [dx, dy]: Point): string | undefined {
  const start = canvas.boxOf(canvas.selected.at(-1) ?? '');
  const [x, y] = start ? centreOf(start) : canvas.toGraph(canvas.middle);
  const from = wireStart(canvas);
  const ranked = [...canvas.analysis.nodes.values()].flatMap(({ id, shape }) => {
    const box = canvas.boxOf(id);
    if (!box || (canvas.cursor && shape.style === 'comment')) return [];
    const [toX, toY] = centreOf(box);
    const [ahead, aside] = [(toX - x) * dx + (toY - y) * dy, Math.abs((toX - x) * dy + (toY - y) * dx)];
    if (!start) return [{ id, cost: Math.hypot(ahead, aside) }];
    if (ahead <= 0) return [];
    const faults = Number(aside > ahead) + Number(from !== undefined && !bestPinOn(canvas.analysis, from, id));
    return [{ id, cost: ahead + aside * SIDEWAYS_COST + faults * LAST_RESORT_COST }];
  });
  return ranked.sort((a, b) => a.cost - b.cost)[0]?.id;
}

export function stepToNode(canvas: Canvas, step: Point): void {
  const id = nodeTowards(canvas, step);
  if (id === undefined) return announce(canvas, 'No node lies that way.');
  const from = wireStart(canvas);
  const facing = from ? otherSide(from.side) : step[0] < 0 ? 'outputs' : 'inputs';
  if (canvas.cursor)
    return goToPin(canvas, (from && bestPinOn(canvas.analysis, from, id)) ?? firstPin(canvas, id, facing));
  canvas.select([id]);
  canvas.bringIntoView(id);
  announce(canvas, `${titleOf(canvas, id)} node. Enter goes to its pins.`);
}

/** Up and down go round one side. Left and right cross the node, then follow the wire or go to the next node. */
export function stepToPin(canvas: Canvas, step: Point): void {
  const cursor = canvas.cursor!;
  const pins = pinsOn(canvas, cursor.node, cursor.side);
  const index = pins.findIndex(({ pin }) => pin === cursor.pin);
  if (step[0] === 0) return goToPin(canvas, pins.at((index + step[1]) % pins.length));
  const side = step[0] > 0 ? 'outputs' : 'inputs';
  const next = side === cursor.side ? farEnds(canvas.analysis, cursor)[0] : pinsOn(canvas, cursor.node, side)[0];
  if (next && !wireStart(canvas)) goToPin(canvas, next);
  else stepToNode(canvas, step);
}

export function startOrFinishWire(canvas: Canvas): void {
  const [cursor, from] = [canvas.cursor!, wireStart(canvas)];
  if (!from) {
    const announcement = `Wiring from ${nameOf(canvas, cursor)}. Go to a pin and press Enter.`;
    return canvas.view.setState({ wire: { from: cursor, to: canvas.pinPoint(cursor)! }, announcement });
  }
  const plan = planConnection(canvas.analysis, from, cursor);
  const newParameter = addParameterFor(currentProject(), canvas.analysis, from, cursor.node);
  const edit = plan.kind === 'refused' ? newParameter : connect(canvas.scope, from, cursor);
  if (!edit) return announce(canvas, `Not connected. ${plan.kind === 'refused' ? plan.reason : ''}`);
  if (!canvas.applyInPlace(edit)) return;
  const announcement = `Connected ${nameOf(canvas, from)} to ${titleOf(canvas, cursor.node)}.`;
  canvas.view.setState({ wire: undefined, announcement });
}

export function searchFromPin(canvas: Canvas): void {
  const from = wireStart(canvas) ?? canvas.cursor!;
  const to = freeSpotBeside(canvas, from);
  canvas.view.setState({ wire: { from, to } });
  canvas.openSearch(canvas.toClient(to), from);
}

export function breakAtPin(canvas: Canvas): void {
  const cursor = canvas.cursor!;
  const links = linksOfPin(canvas.analysis, cursor);
  if (apply(breakLinks(canvas.scope, links))) announce(canvas, describePin(canvas, cursor, undefined));
}

/** A field takes the focus. A checkbox, a list or a popup is pressed. */
export function editAtPin(canvas: Canvas): void {
  const cursor = canvas.cursor!;
  const pin = `[data-node="${CSS.escape(cursor.node)}"] [data-pin="${CSS.escape(cursor.pin)}"][data-side=${cursor.side}]`;
  const row = canvas.element?.querySelector(pin)?.parentElement;
  const control = row?.querySelector<HTMLElement>('.value-compact :is(input, textarea, button)');
  if (!control) return announce(canvas, `${nameOf(canvas, cursor)} has no value to edit.`);
  const toggles = control.matches('[role=checkbox], [type=checkbox]');
  if (!toggles) control.focus({ preventScroll: true });
  if (toggles || control instanceof HTMLButtonElement) control.click();
}
