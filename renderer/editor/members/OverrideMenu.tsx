import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { addOverride, overridables } from '#authoring/members/overrides.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { Button } from '../controls/Button.tsx';
import { Menu, type MenuEntry } from '../controls/Menu.tsx';
import { currentSymbols } from '../state/compilation.ts';
import { apply, currentProject } from '../state/document.ts';
import { reveal } from '../state/workspace.ts';

/** Adds the event or the function graph, and goes to it. */
export function override(info: ClassInfo, name: string): void {
  const edit = addOverride(currentProject(), currentSymbols(), info, name);
  if (apply(edit)) reveal(edit.place);
}

function entriesFor(info: ClassInfo): MenuEntry[] {
  const all = overridables(currentProject(), currentSymbols(), info);
  if (all.length === 0) return [{ label: 'Nothing is left to override', disabled: true }];
  return all.flatMap(({ name, title, from }, index): MenuEntry[] => [
    index > 0 && from !== all[index - 1]?.from && 'separator',
    { label: title, note: from, run: () => override(info, name) },
  ]);
}

export function OverrideMenu({ info }: { readonly info: ClassInfo }): ReactElement {
  return (
    <Menu entries={() => entriesFor(info)}>
      <Button variant="ghost" className="override-button">
        Override
        <ChevronDown />
      </Button>
    </Menu>
  );
}
