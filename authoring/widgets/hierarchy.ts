// Where the parts of a Widget Blueprint may go.
import type { Component } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { childFault } from '#runtime/ui/check-widgets.ts';
import { isSlotProperty, slotKindOf } from '#runtime/ui/slots.ts';
import { removeIfEmpty } from '../edit.ts';

/** Says why a panel cannot take a part, or nothing if it can. `name` is the part's, if it exists already. */
export function panelFault(owner: ClassInfo, panel: string, part: ClassInfo, name?: string): string | undefined {
  const siblings = [...owner.components.values()].filter((other) => other.parent === panel && other.name !== name);
  return childFault(owner.components.get(panel)!, part, siblings.length);
}

/** The panel for a new part: the nearest at or above the selection that can take it, or else the root. */
export function panelFor(owner: ClassInfo, part: ClassInfo, selected: string | undefined): string | undefined {
  const root = [...owner.components.values()].find((other) => isA(other.class, 'PanelWidget'));
  let panel = selected !== undefined && isA(owner.components.get(selected)!.class, 'Widget') ? selected : root?.name;
  while (panel !== undefined && panelFault(owner, panel, part)) panel = owner.components.get(panel)?.parent;
  return panel;
}

/** Removes the slot values that its parent does not read. */
export function fitSlotValues(owner: ClassInfo, component: Component): void {
  const used = slotKindOf(owner.components.get(component.parent ?? '')?.class)?.properties;
  for (const key of Object.keys(component.values ?? {}))
    if (isSlotProperty(key) && !used?.includes(key)) delete component.values?.[key];
  removeIfEmpty(component, 'values');
}

export function dropTracksOf(components: Component[] = [], control: string): void {
  for (const animation of components.filter(({ animates }) => animates?.some((track) => track.control === control))) {
    animation.animates = animation.animates?.filter((track) => track.control !== control);
    removeIfEmpty(animation, 'animates');
  }
}
