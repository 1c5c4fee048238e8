// Keeps the dock and the workspace in step. The workspace says which documents are open, and the dock where they lie.
import type { DockviewApi, IDockviewPanel, SerializedDockview } from 'dockview-react';
import { z } from 'zod';
import { create } from 'zustand';
import { recallView, rememberView } from '../state/view-state.ts';
import { activateTab, closeTab, LEVEL_VIEWPORT, tabId, useWorkspace, type DocumentTab } from '../state/workspace.ts';
import { isDesigning } from '../widgets/designer-state.ts';
import {
  addDocument,
  addPanel,
  isDocument,
  isSplit,
  layOutByDefault,
  setSizes,
  sideSizes,
  type GroupSizes,
} from './dock-layout.ts';
import { PANELS } from './panels.ts';

export const useDock = create<{ readonly dock?: DockviewApi; readonly split: boolean }>(() => ({ split: false }));

/** While true, the dock's events come from this module and not from the user. */
let arranging = false;

function arrange(change: () => void): void {
  const outer = arranging;
  arranging = true;
  try {
    change();
  } finally {
    arranging = outer;
  }
}

/** Adds before it removes, so that a renamed document takes the place of its old tab. */
function matchTabs(dock: DockviewApi): void {
  const { tabs } = useWorkspace.getState();
  const wanted = new Set([...tabs.map(tabId), ...PANELS.map(({ id }) => id)]);
  const stale = dock.panels.filter(({ id }) => !wanted.has(id));
  tabs
    .filter((tab) => !dock.getPanel(tabId(tab)))
    .forEach((tab, index) => {
      const replaced = stale[index];
      addDocument(dock, tab, replaced);
      if (replaced?.api.isVisible) uncover(dock.getPanel(tabId(tab)));
    });
  for (const panel of stale) dock.removePanel(panel);
}

/** Brings a panel to the front of its group, and leaves the active group as it is. */
function uncover(panel: IDockviewPanel | undefined): void {
  if (panel && !panel.api.isVisible) panel.group.model.openPanel(panel, { skipSetGroupActive: true });
}

function uncoverCompanions(dock: DockviewApi, front: IDockviewPanel): void {
  const turnedTo = isDocument(front) ? 'document' : front.id === LEVEL_VIEWPORT ? 'level' : undefined;
  for (const { id, accompanies } of PANELS) {
    const companion = turnedTo && accompanies === turnedTo ? dock.getPanel(id) : undefined;
    if (companion?.group !== front.group) uncover(companion);
  }
}

/** The Palette comes with a designer, and gives way to My Blueprint after it. */
function uncoverPalette(dock: DockviewApi, designing: boolean): void {
  const palette = dock.getPanel('place-actors');
  if (designing) uncover(palette);
  else if (palette?.api.isVisible) uncover(palette.group.panels.find(({ id }) => id === 'my-blueprint'));
}

function bringToFront(dock: DockviewApi, id: string): void {
  const declared = PANELS.find((panel) => panel.id === id);
  const panel = dock.getPanel(id) ?? (declared && addPanel(dock, declared));
  if (!panel) return;
  // Activating a panel that already shows would detach it from the page, and its focus would be lost.
  if (!panel.api.isVisible) panel.api.setActive();
  else if (!panel.group.api.isActive) panel.group.api.setActive();
  uncoverCompanions(dock, panel);
}

export function resetLayout(dock: DockviewApi): void {
  const { activeTab } = useWorkspace.getState();
  arrange(() => {
    layOutByDefault(dock);
    matchTabs(dock);
    bringToFront(dock, activeTab ? tabId(activeTab) : LEVEL_VIEWPORT);
  });
}

function restoreLayout(dock: DockviewApi): boolean {
  const layout = recallView('layout', z.looseObject({ grid: z.looseObject({}), panels: z.looseObject({}) }));
  if (!layout || !(LEVEL_VIEWPORT in layout.panels)) return false;
  const { width, height } = dock;
  try {
    dock.fromJSON(layout as unknown as SerializedDockview);
  } catch {
    // The file was damaged, and the default layout will do.
    return false;
  }
  dock.layout(width, height, true);
  matchTabs(dock);
  return true;
}

/** Gives the function that disconnects it. */
export function connectDock(dock: DockviewApi): () => void {
  const { frontRequest } = useWorkspace.getState();
  // Each panel is a named region already, and its group would be a second one.
  const regions = dock.onDidAddGroup(({ element }) => element.removeAttribute('role'));
  arrange(() => {
    if (!restoreLayout(dock)) resetLayout(dock);
    if (frontRequest) bringToFront(dock, frontRequest.id);
    if (isDesigning(useWorkspace.getState())) uncoverPalette(dock, true);
  });
  useDock.setState({ dock, split: isSplit(dock) });

  let held: GroupSizes | undefined;
  const subscriptions = [
    regions,
    // Left to itself, dockview shares the room of a closed panel out equally.
    dock.onWillMutateLayout(({ kind }) => (held = kind === 'remove' ? sideSizes(dock) : undefined)),
    dock.onDidMutateLayout(() => held && setSizes(dock, held)),
    dock.onDidRemovePanel((panel) => {
      if (!arranging && isDocument(panel)) closeTab(panel.params as DocumentTab);
      // The viewport holds the centre of the window open.
      if (!arranging && panel.id === LEVEL_VIEWPORT) queueMicrotask(() => bringToFront(dock, LEVEL_VIEWPORT));
    }),
    dock.onDidActivePanelChange(({ panel }) => {
      if (arranging || !panel) return;
      const tab = useWorkspace.getState().tabs.find((open) => tabId(open) === panel.id);
      if (tab) activateTab(tab);
      else if (panel.id === LEVEL_VIEWPORT) useWorkspace.setState({ levelInFront: true });
      arrange(() => uncoverCompanions(dock, panel));
    }),
    dock.onDidLayoutChange(() => {
      rememberView('layout', dock.toJSON());
      useDock.setState({ split: isSplit(dock) });
    }),
  ];
  const unsubscribe = useWorkspace.subscribe((state, previous) =>
    arrange(() => {
      if (state.tabs !== previous.tabs) matchTabs(dock);
      if (isDesigning(state) !== isDesigning(previous)) uncoverPalette(dock, isDesigning(state));
      if (state.frontRequest && state.frontRequest !== previous.frontRequest) bringToFront(dock, state.frontRequest.id);
    }),
  );
  return () => {
    unsubscribe();
    for (const subscription of subscriptions) subscription.dispose();
  };
}
