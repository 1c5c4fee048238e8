// Where panels and document tabs go in the dock.
import type { AddPanelPositionOptions, DockviewApi, DockviewGroupPanel, IDockviewPanel } from 'dockview-react';
import { LEVEL_VIEWPORT, tabId, type DocumentTab } from '../state/workspace.ts';
import type { DockArea, PanelDeclaration } from './panel.ts';
import { DOCUMENT_EDITORS, PANELS } from './panels.ts';

type Direction = 'left' | 'right' | 'above' | 'below';

/** For each area, in the order in which they are made: the neighbours that it may be split off from, best first. */
const AREAS: Record<DockArea, readonly (readonly [Direction, DockArea | 'window'])[]> = {
  centre: [
    ['above', 'bottom'],
    ['right', 'window'],
  ],
  'lower-left': [
    ['below', 'upper-left'],
    ['left', 'window'],
  ],
  'upper-left': [
    ['above', 'lower-left'],
    ['left', 'window'],
  ],
  right: [['right', 'window']],
  bottom: [
    ['left', 'bottom-right'],
    ['below', 'centre'],
    ['below', 'window'],
  ],
  'bottom-right': [
    ['right', 'bottom'],
    ['below', 'centre'],
    ['below', 'window'],
  ],
};

export function isDocument(panel: IDockviewPanel): boolean {
  return panel.api.component === 'document';
}

function panelIn(dock: DockviewApi, area: DockArea): IDockviewPanel | undefined {
  return PANELS.filter((panel) => panel.area === area)
    .map(({ id }) => dock.getPanel(id))
    .find(Boolean);
}

function positionIn(dock: DockviewApi, area: DockArea): AddPanelPositionOptions | undefined {
  for (const [direction, neighbour] of [['within', area] as const, ...AREAS[area]]) {
    if (neighbour === 'window') return { direction };
    const referencePanel = panelIn(dock, neighbour);
    if (referencePanel) return { referencePanel, direction };
  }
  return undefined;
}

interface Size {
  readonly width?: number;
  readonly height?: number;
}

export type GroupSizes = ReadonlyMap<DockviewGroupPanel, Size>;

function sizeOf(area: DockArea, { width, height }: DockviewApi): Size {
  const between = (least: number, wanted: number, most: number): number => Math.min(Math.max(wanted, least), most);
  if (area === 'right') return { width: between(300, width * 0.2, 400) };
  if (area === 'upper-left') return { width: between(224, width * 0.145, 300), height: height * 0.34 };
  if (area === 'lower-left') return { width: between(224, width * 0.145, 300) };
  return area === 'centre' ? {} : { height: between(170, height * 0.25, 280) };
}

/** A window that shrinks takes from every group alike, and would cut off a side panel's second tab. */
const LEAST_WIDTHS: Partial<Record<DockArea, number>> = { 'upper-left': 210, 'lower-left': 210, right: 280 };

export function addPanel(dock: DockviewApi, { id, title, area }: PanelDeclaration): IDockviewPanel {
  const isFirst = !panelIn(dock, area);
  const held = sideSizes(dock);
  const panel = dock.addPanel({
    id,
    title,
    component: 'panel',
    position: positionIn(dock, area),
    inactive: !isFirst,
    minimumWidth: LEAST_WIDTHS[area],
  });
  if (isFirst) setSizes(dock, new Map(held).set(panel.group, sizeOf(area, dock)));
  return panel;
}

/** A document opens beside `sibling` or the other documents, and otherwise over the viewport. */
export function addDocument(dock: DockviewApi, tab: DocumentTab, sibling?: IDockviewPanel): void {
  const part = tab.graph ?? tab.timeline ?? DOCUMENT_EDITORS.find(({ id }) => id === tab.editor)?.title;
  const referencePanel = sibling ?? dock.panels.findLast(isDocument) ?? dock.getPanel(LEVEL_VIEWPORT);
  dock.addPanel({
    id: tabId(tab),
    title: [tab.asset, part].filter(Boolean).join(' > '),
    component: 'document',
    params: tab,
    inactive: true,
    position: referencePanel
      ? { referencePanel, index: sibling && sibling.group.panels.indexOf(sibling) + 1 }
      : positionIn(dock, 'centre'),
  });
}

export function layOutByDefault(dock: DockviewApi): void {
  dock.clear();
  const areas = Object.keys(AREAS) as DockArea[];
  for (const area of areas) for (const panel of PANELS) if (panel.area === area && !panel.closed) addPanel(dock, panel);
}

/** The widths of the groups beside the centre, and the heights of those below it. */
export function sideSizes(dock: DockviewApi): GroupSizes {
  const sizes = new Map<DockviewGroupPanel, Size>();
  for (const group of dock.groups) {
    const areas = group.panels.map(({ id }) => PANELS.find((declared) => declared.id === id)?.area ?? 'centre');
    if (areas.includes('centre') || dock.hasMaximizedGroup()) continue;
    sizes.set(group, areas[0]?.startsWith('bottom') ? { height: group.height } : { width: group.width });
  }
  return sizes;
}

/** From left to right, because a group takes its room from the last in its row. */
export function setSizes(dock: DockviewApi, sizes: GroupSizes): void {
  const left = ({ element }: DockviewGroupPanel): number => element.getBoundingClientRect().left;
  for (const group of dock.groups.toSorted((a, b) => left(a) - left(b))) {
    const size = sizes.get(group);
    if (size) group.api.setSize(size);
  }
}

/** Whether the viewport has a place of its own, apart from the documents. */
export function isSplit(dock: DockviewApi): boolean {
  const viewport = dock.getPanel(LEVEL_VIEWPORT);
  return viewport !== undefined && dock.panels.some(isDocument) && !viewport.group.panels.some(isDocument);
}

export function toggleSplit(dock: DockviewApi, document: IDockviewPanel): void {
  const viewport = dock.getPanel(LEVEL_VIEWPORT);
  const { group } = document;
  if (isSplit(dock)) viewport?.api.moveTo({ group, position: 'center', index: 0 });
  else viewport?.api.moveTo({ group, position: 'right' });
  document.api.setActive();
}
