import type { Link } from '#authoring/graph/links.ts';
import type { Canvas } from './canvas.ts';
import { wireKey } from './projection.ts';

export function wireElement({ element }: Canvas, link: Link): Element | null | undefined {
  return element?.querySelector(`[data-wire="${CSS.escape(wireKey(link))}"]`);
}

/** Sets `data-carried` or `data-splice` on these wires and no others. Going round React keeps a drag cheap. */
export function markWires(canvas: Canvas, mark: 'carried' | 'splice', links: readonly Link[]): void {
  const attribute = `data-${mark}`;
  for (const wire of canvas.element?.querySelectorAll(`[${attribute}]`) ?? []) wire.removeAttribute(attribute);
  for (const link of links) wireElement(canvas, link)?.setAttribute(attribute, '');
}
