// The right-click menu and the keyboard of a curve editor.
import type { KeyboardEvent } from 'react';
import {
  deleteKeys,
  flattenTangents,
  KEY_MODES,
  modeOf,
  setKeyMode,
  type KeyMode,
} from '#authoring/curves/key-edits.ts';
import { matchesShortcut } from '../commands/shortcuts.ts';
import type { MenuEntry } from '../controls/Menu.tsx';
import type { Pixel } from './plot.ts';
import type { CurveEditing } from './use-curve-editing.ts';

export function changeMode(editing: CurveEditing, mode: KeyMode): void {
  if (editing.selected.length > 0 && editing.props.kind !== 'events')
    editing.commit(`Make Keys ${mode}`, setKeyMode(editing, mode));
}

export function deleteSelected(editing: CurveEditing): void {
  if (editing.selected.length > 0) editing.commit('Delete Keys', deleteKeys(editing));
}

export function curveMenu(editing: CurveEditing, at: Pixel): MenuEntry[] {
  const { props, visible, plot, selectedKeys } = editing;
  const adds = visible.map((channel) => ({
    label: props.channels.length > 1 ? `Add Key to ${props.channels[channel]!.name}` : 'Add Key',
    run: () => editing.addAt(at, channel),
  }));
  const modes = KEY_MODES.map((mode, i) => ({
    label: mode,
    shortcut: String(i + 1),
    checked: selectedKeys.every((key) => modeOf(key) === mode),
    run: () => changeMode(editing, mode),
  }));
  const flatten = {
    label: 'Flatten Tangents',
    run: () => editing.commit('Flatten Tangents', flattenTangents(editing)),
  };
  return [
    ...adds,
    visible.length > 1 && {
      label: 'Add Key to All Curves',
      run: () => editing.addOnCurves(plot.time.round(plot.time.fromPixel(at.x), editing.snap)),
    },
    ...(selectedKeys.length > 0 && props.kind !== 'events' ? (['separator', ...modes, flatten] as const) : []),
    'separator',
    { label: 'Delete', shortcut: 'Delete', disabled: selectedKeys.length === 0, run: () => deleteSelected(editing) },
    { label: 'Select All', shortcut: 'Ctrl+A', run: () => editing.select(editing.visibleKeys) },
    { label: 'Zoom to Fit', shortcut: 'F', run: editing.fit },
  ];
}

export function onCurveKey(editing: CurveEditing, event: KeyboardEvent): void {
  const actions: Record<string, () => void> = {
    Delete: () => deleteSelected(editing),
    Backspace: () => deleteSelected(editing),
    Enter: editing.addAfterSelection,
    'Ctrl+A': () => editing.select(editing.visibleKeys),
    F: editing.fit,
    ',': () => editing.selectNeighbour(-1),
    '.': () => editing.selectNeighbour(1),
    ArrowLeft: () => editing.nudge(-1, 0),
    ArrowRight: () => editing.nudge(1, 0),
    ArrowUp: () => editing.nudge(0, 1),
    ArrowDown: () => editing.nudge(0, -1),
    ...Object.fromEntries(KEY_MODES.map((mode, i) => [i + 1, () => changeMode(editing, mode)])),
  };
  const shortcut = Object.keys(actions).find((keys) => matchesShortcut(event.nativeEvent, keys));
  if (shortcut === undefined) return;
  event.preventDefault();
  actions[shortcut]!();
}
