import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceAround,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceAround,
  Minus,
  Network,
} from 'lucide-react';
import { align, distribute } from '#authoring/graph/arrange.ts';
import type { Command } from '../commands/command.ts';
import { arrange, boxesOf, layOutCanvas, nudgeSelected, straightenSelected } from './arrange-actions.ts';
import { canvasCommand } from './canvas-command.ts';
import type { Canvas } from './canvas.ts';
import { DIRECTIONS } from './keyboard-cursor.ts';
import { snapsToGrid } from './preferences.ts';

const selects =
  (least: number) =>
  ({ selected }: Canvas): boolean =>
    selected.length >= least;

const ALIGNMENTS = [
  ['Top', 'y', 0, 'Shift+W', AlignStartHorizontal],
  ['Middle', 'y', 0.5, 'Alt+Shift+W', AlignCenterHorizontal],
  ['Bottom', 'y', 1, 'Shift+S', AlignEndHorizontal],
  ['Left', 'x', 0, 'Shift+A', AlignStartVertical],
  ['Center', 'x', 0.5, 'Alt+Shift+S', AlignCenterVertical],
  ['Right', 'x', 1, 'Shift+D', AlignEndVertical],
] as const;

const DISTRIBUTIONS = [
  ['Horizontally', 'x', 'Shift+H', AlignHorizontalSpaceAround],
  ['Vertically', 'y', 'Shift+V', AlignVerticalSpaceAround],
] as const;

export const autoLayoutCommand = canvasCommand(
  'auto-layout',
  { title: 'Auto Layout', icon: Network, shortcuts: ['L'] },
  layOutCanvas,
);

export const snapCommand = canvasCommand(
  'snap-to-grid',
  { title: 'Snap Nodes to Grid', checked: snapsToGrid.get },
  () => snapsToGrid.set(!snapsToGrid.get()),
);

/** A node's menu lists these under Alignment. */
export const ALIGNMENT_COMMANDS: readonly Command[] = [
  ...ALIGNMENTS.map(([name, axis, edge, shortcut, icon]) =>
    canvasCommand(
      `align-${name.toLowerCase()}`,
      { title: `Align ${name}`, icon, shortcuts: [shortcut] },
      (canvas) => arrange(canvas, `Align ${name}`, align(boxesOf(canvas, canvas.selected), axis, edge)),
      selects(2),
    ),
  ),
  ...DISTRIBUTIONS.map(([name, axis, shortcut, icon]) =>
    canvasCommand(
      `distribute-${name.toLowerCase()}`,
      { title: `Distribute ${name}`, icon, shortcuts: [shortcut] },
      (canvas) => arrange(canvas, `Distribute ${name}`, distribute(boxesOf(canvas, canvas.selected), axis)),
      selects(3),
    ),
  ),
  canvasCommand(
    'straighten',
    { title: 'Straighten Connections', icon: Minus, shortcuts: ['Q'] },
    straightenSelected,
    selects(1),
  ),
  autoLayoutCommand,
];

export const ARRANGE_COMMANDS: readonly Command[] = [
  ...ALIGNMENT_COMMANDS,
  snapCommand,
  ...DIRECTIONS.map(({ name, step }) =>
    canvasCommand(
      `nudge-${name.toLowerCase()}`,
      { title: `Nudge ${name}`, shortcuts: [`Arrow${name}`] },
      (canvas) => nudgeSelected(canvas, step),
      (canvas) => canvas.selected.length > 0 && !canvas.cursor,
    ),
  ),
];
