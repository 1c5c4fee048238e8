// Checks the hierarchy, the bindings and the animations of every Widget Blueprint.
import type { Problem } from '../project/problem.ts';
import { isA, type ClassInfo, type ComponentInfo } from '../symbols/members.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { trackType } from './animation.ts';
import { bindingFault } from './bindings.ts';
import { nestingFault } from './nesting.ts';

/** Says why a part cannot be a child of `parent`, or nothing if it can. `siblings` is how many others that holds. */
export function childFault(parent: ComponentInfo, child: ClassInfo, siblings: number): string | undefined {
  if (!isA(child, 'Widget')) return `A ${child.name} is not a widget, so it cannot be in a panel.`;
  if (!isA(parent.class, 'PanelWidget')) return `${parent.name} is not a panel, so it cannot hold a widget.`;
  if (siblings > 0 && isA(parent.class, 'ContentWidget')) return `${parent.name} can hold only one child.`;
  return undefined;
}

export function checkWidgets({ classes }: Symbols): Problem[] {
  const problems: Problem[] = [];
  for (const owner of classes.values()) {
    if (owner.kind !== 'blueprint' || !isA(owner, 'UserWidget')) continue;
    const report = (message: string, member?: string): void =>
      void problems.push({ severity: 'error', asset: owner.name, ...(member && { member }), message });
    const nesting = nestingFault(owner);
    if (nesting) report(nesting);
    const counts = new Map<string | undefined, number>();
    for (const part of owner.components.values()) {
      const siblings = counts.get(part.parent) ?? 0;
      counts.set(part.parent, siblings + 1);
      if (part.owner === owner) for (const fault of faultsOf(part, siblings)) report(fault, part.name);
    }
  }
  return problems;
}

function* faultsOf({ owner, parent, class: info, spec }: ComponentInfo, siblings: number): Generator<string> {
  if (info.kind === 'native' && info.native.declaration.abstract) yield `${info.name} is only a base class. Delete it.`;
  const misplaced = parent !== undefined && childFault(owner.components.get(parent)!, info, siblings);
  if (misplaced) yield `${misplaced} Move it elsewhere.`;
  for (const [property, source] of Object.entries(spec.bindings ?? {})) {
    const fault = bindingFault(owner, info, property, source);
    if (fault) yield `The binding of ${property} is broken. ${fault} Bind it again, or remove the binding.`;
  }
  if (spec.animates && !isA(info, 'WidgetAnimation')) yield 'Only a widget animation can have tracks. Remove them.';
  for (const track of spec.animates ?? []) {
    const type = trackType(owner, track);
    if (typeof type === 'string') yield `A track is broken. ${type} Remove the track.`;
    if (track.keys.some(({ time }, i) => time < (track.keys[i - 1]?.time ?? 0)))
      yield `The keys of ${track.property} must be in order of time, from 0. Sort them.`;
  }
}
