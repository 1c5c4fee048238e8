import { Globe, Redo2, Settings, Undo2 } from 'lucide-react';
import { redo, undo, useDocument } from '../state/document.ts';
import { showPanel } from '../state/workspace.ts';
import type { Command } from './command.ts';

export const undoCommand: Command = {
  id: 'edit.undo',
  title: 'Undo',
  icon: Undo2,
  shortcuts: ['Ctrl+Z'],
  menu: ['Edit', 'history'],
  detail: () => useDocument.getState().history.done.at(-1)?.label,
  enabled: () => useDocument.getState().history.done.length > 0,
  run: undo,
};

export const redoCommand: Command = {
  id: 'edit.redo',
  title: 'Redo',
  icon: Redo2,
  shortcuts: ['Ctrl+Y', 'Ctrl+Shift+Z'],
  menu: ['Edit', 'history'],
  detail: () => useDocument.getState().history.undone.at(-1)?.label,
  enabled: () => useDocument.getState().history.undone.length > 0,
  run: redo,
};

export const EDIT_COMMANDS: readonly Command[] = [
  undoCommand,
  redoCommand,
  {
    id: 'edit.project-settings',
    title: 'Project Settings',
    icon: Settings,
    menu: ['Edit', 'settings'],
    run: () => showPanel('project-settings'),
  },
  {
    id: 'edit.world-settings',
    title: 'World Settings',
    icon: Globe,
    menu: ['Edit', 'settings'],
    run: () => showPanel('world-settings'),
  },
];
