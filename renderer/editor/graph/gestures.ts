// Unreal's mouse. Modifiers are read from each event and never remembered, so none can stick.
import type { PointerEvent as ReactPointerEvent } from 'react';
import { bestPinOn, connect, planConnection } from '#authoring/graph/connect.ts';
import { overlap, snap, type Point } from '#authoring/graph/geometry.ts';
import { linksOfPin, type PinRef } from '#authoring/graph/links.ts';
import { moveNodes } from '#authoring/graph/node-edits.ts';
import { breakLinks } from '#authoring/graph/pin-edits.ts';
import { isTextField } from '../commands/shortcuts.ts';
import { apply } from '../state/document.ts';
import type { Canvas, ClientPoint } from './canvas.ts';
import { followPointer } from './follow-pointer.ts';
import { hitOf, type Hit } from './hit.ts';
import { nodeMenu, pinMenu } from './menus.ts';

type Press = ReactPointerEvent;

const holdsCtrl = (event: Press): boolean => event.ctrlKey || event.metaKey;

function toggled(ids: readonly string[], others: readonly string[]): string[] {
  const result = new Set(ids);
  for (const id of others) if (!result.delete(id)) result.add(id);
  return [...result];
}

function openContextMenu(canvas: Canvas, { node, pin, link }: Hit, { clientX, clientY }: ClientPoint): void {
  // Windows sends `contextmenu` after the release, when the popup already lies under the pointer.
  window.addEventListener('contextmenu', (event) => event.preventDefault(), {
    once: true,
    signal: AbortSignal.timeout(200),
  });
  const at = { clientX, clientY };
  if (link)
    return canvas.open({
      kind: 'menu',
      at,
      entries: [{ label: 'Break Link', run: () => apply(breakLinks(canvas.scope, [link])) }],
    });
  if (node === undefined) return canvas.openSearch(at);
  if (!canvas.selected.includes(node)) canvas.select([node]);
  canvas.open({ kind: 'menu', at, entries: pin ? pinMenu(canvas, pin) : nodeMenu(canvas, node) });
}

function pan(canvas: Canvas, press: Press, hit: Hit): void {
  let last: ClientPoint = press;
  followPointer(canvas, press, {
    move(event) {
      canvas.element?.setAttribute('data-panning', '');
      canvas.panBy(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    },
    click: (event) => press.button === 2 && openContextMenu(canvas, hit, event),
    clear: () => canvas.element?.removeAttribute('data-panning'),
  });
}

function dragMarquee(canvas: Canvas, press: Press): void {
  const [x, y] = canvas.toGraph(press);
  const kept = press.shiftKey || holdsCtrl(press) ? canvas.selected : [];
  const boxes = [...canvas.analysis.nodes.keys()].map((id) => ({ id, box: canvas.boxOf(id) }));
  followPointer(canvas, press, {
    pansAtEdge: true,
    move(event) {
      const [toX, toY] = canvas.toGraph(event);
      const marquee = { x: Math.min(x, toX), y: Math.min(y, toY), width: Math.abs(toX - x), height: Math.abs(toY - y) };
      const touched = boxes.filter(({ box }) => box && overlap(box, marquee)).map(({ id }) => id);
      canvas.view.setState({ marquee });
      canvas.select(holdsCtrl(press) ? toggled(kept, touched) : [...new Set([...kept, ...touched])]);
    },
    click: () => canvas.select(kept),
    clear: () => canvas.view.setState({ marquee: undefined }),
  });
}

function dragNodes(canvas: Canvas, press: Press, id: string): void {
  const before = canvas.selected;
  const adds = press.shiftKey || holdsCtrl(press);
  if (!before.includes(id)) canvas.select(adds ? [...before, id] : [id]);
  const [x, y] = canvas.toGraph(press);
  const grabbed = canvas.boxOf(id)!;
  const boxes = canvas.selected.map((other) => [other, canvas.boxOf(other)] as const);
  const positionsAt = (event: ClientPoint): Map<string, Point> => {
    const [toX, toY] = canvas.toGraph(event);
    const [dx, dy] = [snap(grabbed.x + toX - x) - grabbed.x, snap(grabbed.y + toY - y) - grabbed.y];
    return new Map(boxes.flatMap(([other, box]) => (box ? [[other, [box.x + dx, box.y + dy]] as const] : [])));
  };
  followPointer(canvas, press, {
    pansAtEdge: true,
    move: (event) => canvas.view.setState({ dragged: positionsAt(event) }),
    drop: (event) => canvas.applyInPlace(moveNodes(canvas.scope, positionsAt(event))),
    click: () => (holdsCtrl(press) ? canvas.select(toggled(before, [id])) : adds || canvas.select([id])),
    clear: () => canvas.view.setState({ dragged: undefined }),
  });
}

function dragWire(canvas: Canvas, press: Press, pressed: PinRef): void {
  const isReroute = (id: string): boolean => canvas.analysis.nodes.get(id)?.shape.style === 'reroute';
  // A reroute's two pins lie on one spot: a drag to the left takes its input, and one to the right its output.
  const ends: PinRef[] = isReroute(pressed.node)
    ? [
        { ...pressed, side: 'inputs', pin: 'In' },
        { ...pressed, side: 'outputs', pin: 'Out' },
      ]
    : [pressed, pressed];
  const aim = (event: ClientPoint): { from: PinRef; hit?: Hit; to?: PinRef } => {
    const hit = hitOf(canvas, document.elementFromPoint(event.clientX, event.clientY));
    const onPin = hit?.pin && !isReroute(hit.pin.node) ? hit.pin : undefined;
    const facing = onPin && ends.find(({ side }) => side !== onPin.side);
    const from = facing ?? ends[Number(event.clientX >= press.clientX)]!;
    return {
      from,
      hit,
      to: onPin ?? (hit?.node === undefined ? undefined : bestPinOn(canvas.analysis, from, hit.node)),
    };
  };
  followPointer(canvas, press, {
    pansAtEdge: true,
    move(event) {
      const { from, hit, to } = aim(event);
      const plan = to && planConnection(canvas.analysis, from, to);
      const refused = plan ? plan.kind === 'refused' : hit?.node !== undefined;
      const reason = plan?.kind === 'refused' ? plan.reason : 'No pin of this node fits.';
      const text = refused ? reason : plan?.kind === 'convert' ? plan.note : undefined;
      const leftHome = hit?.node !== from.node || (to !== undefined && to.pin !== from.pin);
      const end = (to && !refused && canvas.pinPoint(to)) || canvas.toGraph(event);
      canvas.view.setState({
        wire: { from, to: end, note: text && leftHome ? { text, refused, at: event } : undefined },
      });
    },
    drop(event) {
      const { from, hit, to } = aim(event);
      if (to && to.node !== from.node) canvas.applyInPlace(connect(canvas.scope, from, to));
      if (!hit || hit.node !== undefined) return;
      canvas.view.setState({ wire: { from, to: canvas.toGraph(event) } });
      canvas.openSearch(event, from);
    },
    click: () => canvas.select([pressed.node]),
    clear: () => canvas.view.setState({ wire: undefined }),
  });
}

export function startGesture(canvas: Canvas, press: Press): void {
  const hit = hitOf(canvas, press.target);
  if (!hit || (hit.control && (press.button === 0 || isTextField(press.target)))) return;
  canvas.focus();
  const { node, pin, link } = hit;
  if (press.button !== 0) pan(canvas, press, hit);
  else if (press.altKey && pin) apply(breakLinks(canvas.scope, linksOfPin(canvas.analysis, pin)));
  else if (press.altKey && link) apply(breakLinks(canvas.scope, [link]));
  else if (pin) dragWire(canvas, press, pin);
  else if (node !== undefined) dragNodes(canvas, press, node);
  else dragMarquee(canvas, press);
}
