import { ClipboardPaste, Copy, CopyPlus, Group, Pencil, Replace, Scissors, Trash2 } from 'lucide-react';
import { canHold } from '#authoring/components/component-edits.ts';
import { aligned } from '#authoring/widgets/canvas-slot.ts';
import { childrenOf, replaceControl, replaceWithChild, wrapControls } from '#authoring/widgets/tree-edits.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { isEnabled, type Command } from '../commands/command.ts';
import type { MenuEntry, MenuItem } from '../controls/Menu.tsx';
import { referencesItem } from '../find/find-commands.ts';
import { classIcon } from '../scene/class-icons.ts';
import { apply } from '../state/document.ts';
import { activeAsset, showPanel } from '../state/workspace.ts';
import { classLabel } from '../values/type-style.ts';
import { ALIGNMENT_ICONS } from './alignment-icons.ts';
import {
  applyAndSelect,
  applyPlaces,
  canvasChildren,
  copySelection,
  deleteSelection,
  duplicateSelection,
  paste,
  widgetClasses,
} from './control-actions.ts';
import { DESIGNER_SCOPE, selectControls, selectedControls, useDesigner, widgetClass } from './designer-state.ts';

function onWidget(
  id: string,
  face: Pick<Command, 'title' | 'icon' | 'shortcuts'>,
  run: (owner: ClassInfo) => unknown,
  enabled = (owner: ClassInfo): boolean => selectedControls(owner.name).length > 0,
): Command {
  return {
    ...face,
    id: `designer.${id}`,
    scope: DESIGNER_SCOPE,
    enabled: () => [widgetClass(activeAsset())].some((owner) => owner && enabled(owner)),
    run: () => run(widgetClass(activeAsset())!),
  };
}

const EDITING: readonly Command[] = [
  onWidget('cut', { title: 'Cut', icon: Scissors, shortcuts: ['Ctrl+X'] }, (owner) => {
    copySelection(owner);
    return deleteSelection(owner, 'Cut');
  }),
  onWidget('copy', { title: 'Copy', icon: Copy, shortcuts: ['Ctrl+C'] }, copySelection),
  onWidget(
    'paste',
    { title: 'Paste', icon: ClipboardPaste, shortcuts: ['Ctrl+V'] },
    paste,
    () => useDesigner.getState().clipboard.length > 0,
  ),
  onWidget('duplicate', { title: 'Duplicate', icon: CopyPlus, shortcuts: ['Ctrl+D'] }, duplicateSelection),
  onWidget('delete', { title: 'Delete', icon: Trash2, shortcuts: ['Delete', 'Backspace'] }, deleteSelection),
  onWidget('rename', { title: 'Rename', icon: Pencil, shortcuts: ['F2'] }, ({ name }) => {
    showPanel('components');
    useDesigner.setState({ renaming: selectedControls(name).at(-1) });
  }),
];

export const DESIGNER_COMMANDS: readonly Command[] = [
  ...EDITING,
  onWidget('select-parent', { title: 'Select Parent', shortcuts: ['Escape'] }, ({ name, components }) => {
    const parent = components.get(selectedControls(name).at(-1)!)?.parent;
    selectControls(name, parent === undefined ? [] : [parent]);
  }),
];

const ALIGNMENTS = [
  ['Left', ALIGNMENT_ICONS.X.Left, 'X', 0],
  ['Center', ALIGNMENT_ICONS.X.Center, 'X', 0.5],
  ['Right', ALIGNMENT_ICONS.X.Right, 'X', 1],
  ['Top', ALIGNMENT_ICONS.Y.Top, 'Y', 0],
  ['Middle', ALIGNMENT_ICONS.Y.Center, 'Y', 0.5],
  ['Bottom', ALIGNMENT_ICONS.Y.Bottom, 'Y', 1],
] as const;

/** Nothing unless the selection lies on one canvas panel. */
function alignItem(owner: ClassInfo): MenuEntry {
  const children = canvasChildren(owner, selectedControls(owner.name));
  const items = ALIGNMENTS.map(([label, icon, axis, share]): MenuItem => {
    const places = aligned(children, axis, share).map((place, i) => [children[i]!.name, place] as const);
    return { label, icon, run: () => applyPlaces(owner.name, 'Align', new Map(places)) };
  });
  const parents = new Set(children.map(({ name }) => owner.components.get(name)?.parent));
  return parents.size === 1 && { label: 'Align', icon: ALIGNMENT_ICONS.X.Left, items };
}

/** The menu of the selected controls, in the Hierarchy and on the canvas. */
export function controlMenu(owner: ClassInfo): MenuEntry[] {
  const asset = owner.name;
  const names = selectedControls(asset);
  const only = names.length === 1 ? owner.components.get(names[0]!) : undefined;
  const children = only ? childrenOf(owner, only.name) : [];
  const classesFor = (count: number, run: (type: string) => unknown): MenuItem[] =>
    widgetClasses()
      .filter((info) => canHold(owner, info) && (count === 0 || isA(info, 'PanelWidget')))
      .filter((info) => count < 2 || !isA(info, 'ContentWidget'))
      .map((info) => ({ label: classLabel(info.name), icon: classIcon(info), run: () => run(info.name) }));
  const withChild = (name: string): unknown =>
    apply(replaceWithChild(asset, name)) && selectControls(asset, [children[0]!.name]);
  return [
    ...EDITING.map((command) => ({
      label: command.title,
      icon: command.icon,
      shortcut: command.shortcuts?.[0],
      disabled: !isEnabled(command),
      run: command.run,
    })),
    names.length > 0 && 'separator',
    alignItem(owner),
    names.length > 0 && {
      label: 'Wrap With',
      icon: Group,
      items: classesFor(names.length, (type) => applyAndSelect(owner, wrapControls(asset, names, type))),
    },
    only && {
      label: 'Replace With',
      icon: Replace,
      items: [
        children.length === 1 && { label: 'Its Child', run: () => withChild(only.name) },
        ...classesFor(children.length, (type) => apply(replaceControl(asset, only.name, type))).filter(
          ({ label }) => label !== classLabel(only.class.name),
        ),
      ],
    },
    only && referencesItem({ kind: 'component', asset: only.owner.name, name: only.name }),
  ];
}
