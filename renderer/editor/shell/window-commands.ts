import { Columns2, LayoutDashboard } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { showPanel, tabId, useWorkspace } from '../state/workspace.ts';
import { toggleSplit } from './dock-layout.ts';
import { resetLayout, useDock } from './dock-sync.ts';
import { PANELS } from './panels.ts';

export const splitCommand: Command = {
  id: 'window.split',
  title: 'Viewport Beside Graph',
  icon: Columns2,
  menu: ['Window', 'layout'],
  enabled: () => useWorkspace.getState().activeTab !== undefined,
  checked: () => useDock.getState().split,
  run() {
    const { dock } = useDock.getState();
    const { activeTab } = useWorkspace.getState();
    const document = activeTab && dock?.getPanel(tabId(activeTab));
    if (dock && document) toggleSplit(dock, document);
  },
};

export const WINDOW_COMMANDS: readonly Command[] = [
  ...PANELS.map(({ id, title, icon }): Command => ({
    id: `window.${id}`,
    title,
    icon,
    menu: ['Window', 'panels'],
    run: () => showPanel(id),
  })),
  splitCommand,
  {
    id: 'window.reset-layout',
    title: 'Reset Layout',
    icon: LayoutDashboard,
    menu: ['Window', 'layout'],
    run() {
      const { dock } = useDock.getState();
      if (dock) resetLayout(dock);
    },
  },
];
