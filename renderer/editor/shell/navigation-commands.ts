import { ArrowLeft, ArrowRight, X } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { closeTab, LEVEL_VIEWPORT, openLevel, openTab, tabId, useWorkspace } from '../state/workspace.ts';
import { useDock } from './dock-sync.ts';
import { focusFrontTab, travel, useNavigation } from './navigation.ts';

function travelCommand(direction: 'back' | 'forward', face: Pick<Command, 'title' | 'icon' | 'shortcuts'>): Command {
  return {
    ...face,
    id: `go.${direction}`,
    menu: ['Go', 'history'],
    enabled: () => useNavigation.getState()[direction].length > 0,
    run: () => travel(direction),
  };
}

export const backCommand = travelCommand('back', { title: 'Back', icon: ArrowLeft, shortcuts: ['Alt+ArrowLeft'] });
export const forwardCommand = travelCommand('forward', {
  title: 'Forward',
  icon: ArrowRight,
  shortcuts: ['Alt+ArrowRight'],
});

function frontId(): string {
  const { activeTab, levelInFront } = useWorkspace.getState();
  return activeTab && !levelInFront ? tabId(activeTab) : LEVEL_VIEWPORT;
}

/** Goes round the viewport and the documents, in the order in which the dock shows them. */
function stepTab(step: number): void {
  const { tabs, level } = useWorkspace.getState();
  const known = new Map(tabs.map((tab) => [tabId(tab), tab]));
  const ids = (useDock.getState().dock?.panels ?? [])
    .map(({ id }) => id)
    .filter((id) => known.has(id) || (id === LEVEL_VIEWPORT && level !== undefined));
  const tab = known.get(ids.at((ids.indexOf(frontId()) + step) % ids.length) ?? '');
  if (tab) openTab(tab);
  else if (level !== undefined) openLevel(level);
  focusFrontTab();
}

export function closeTabsBut(id: string): void {
  for (const tab of useWorkspace.getState().tabs) if (tabId(tab) !== id) closeTab(tab);
}

function closeFrontTab(): void {
  closeTab(useWorkspace.getState().activeTab!);
  const { activeTab } = useWorkspace.getState();
  if (activeTab) openTab(activeTab);
  focusFrontTab();
}

function tabCommand(id: string, face: Pick<Command, 'title' | 'icon' | 'shortcuts'>, run: () => void): Command {
  return { ...face, id: `go.${id}`, menu: ['Go', 'tabs'], enabled: () => useWorkspace.getState().tabs.length > 0, run };
}

// A browser keeps Ctrl+Tab and Ctrl+W to itself, so the keys that menus show are others.
export const NAVIGATION_COMMANDS: readonly Command[] = [
  backCommand,
  forwardCommand,
  tabCommand('next-tab', { title: 'Next Tab', shortcuts: ['Alt+PageDown', 'Ctrl+Tab'] }, () => stepTab(1)),
  tabCommand('previous-tab', { title: 'Previous Tab', shortcuts: ['Alt+PageUp', 'Ctrl+Shift+Tab'] }, () => stepTab(-1)),
  {
    ...tabCommand('close-tab', { title: 'Close Tab', icon: X, shortcuts: ['Alt+W'] }, closeFrontTab),
    enabled: () => frontId() !== LEVEL_VIEWPORT,
  },
  tabCommand('close-other-tabs', { title: 'Close Other Tabs' }, () => closeTabsBut(frontId())),
];
