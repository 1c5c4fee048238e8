// How large a Widget Blueprint is with the user widgets that it holds, and those that they hold.
import { isA, type ClassInfo } from '../symbols/members.ts';
import { MAX_WIDGET_DEPTH } from './panel.ts';

export const MAX_WIDGET_PARTS = 20_000;

interface Extent {
  readonly parts: number;
  readonly depth: number;
}

const TOO_DEEP = `Its widgets nest more than ${MAX_WIDGET_DEPTH} deep. Remove some levels.`;
const extents = new WeakMap<ClassInfo, Extent>();

/** `trail` lists the classes that hold this one, outermost first. A string is a fault. */
function extentOf(info: ClassInfo, trail: readonly ClassInfo[]): Extent | string {
  if (extents.has(info)) return extents.get(info)!;
  if (trail.includes(info)) {
    const cycle = [...trail.slice(trail.indexOf(info)), info].map(({ name }) => name).join(' > ');
    return `${info.name} contains itself (${cycle}). Remove a widget from this cycle.`;
  }
  if (trail.length > MAX_WIDGET_DEPTH) return TOO_DEEP;
  const depths = new Map<string | undefined, number>();
  let [parts, depth] = [1, 1];
  for (const { name, parent, class: part } of info.components.values()) {
    const inner = isA(part, 'UserWidget') ? extentOf(part, [...trail, info]) : { parts: 1, depth: 1 };
    if (typeof inner === 'string') return inner;
    const above = depths.get(parent) ?? 1;
    depths.set(name, above + 1);
    [parts, depth] = [parts + inner.parts, Math.max(depth, above + inner.depth)];
  }
  if (depth > MAX_WIDGET_DEPTH) return TOO_DEEP;
  if (parts > MAX_WIDGET_PARTS) return `It holds more than ${MAX_WIDGET_PARTS} widgets in all. Remove some.`;
  return extents.set(info, { parts, depth }).get(info)!;
}

/** Says why a Widget Blueprint cannot be made, or nothing if it can. */
export function nestingFault(info: ClassInfo): string | undefined {
  const extent = extentOf(info, []);
  return typeof extent === 'string' ? extent : undefined;
}

/** Whether a widget of this class is or holds one of `className`, at any depth. */
export function holdsWidgetOf(info: ClassInfo, className: string): boolean {
  const reached = new Set([info]);
  for (const { components } of reached) for (const component of components.values()) reached.add(component.class);
  return [...reached].some((other) => isA(other, className));
}
