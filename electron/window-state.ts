// Where the last window stood, so that the next one opens there.
import type { BrowserWindow, Rectangle } from 'electron';
import { join } from 'node:path';
import { z } from 'zod';
import { readRecord, writeAtomically } from '#host/files.ts';

const FILE = 'window.json';
const DEFAULT_SIZE = { width: 1440, height: 900 };
export const MINIMUM_SIZE = { width: 960, height: 600 };
/** Each further window stands this much lower and further right. */
const CASCADE = 28;

const stateSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
  maximized: z.boolean(),
});
export type WindowState = z.infer<typeof stateSchema>;

export function rememberWindow(window: BrowserWindow, dataFolder: string): void {
  const state: WindowState = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeAtomically(join(dataFolder, FILE), `${JSON.stringify(state, null, 2)}\n`);
  } catch {
    // A home folder that cannot be written must not stop a window from closing.
  }
}

/** `screens` are the work areas of the screens that are there now, the main one first. */
export function nextWindowState(dataFolder: string, screens: readonly Rectangle[], openWindows: number): WindowState {
  const { bounds, maximized = false } = readRecord(stateSchema, dataFolder, FILE) ?? {};
  const shown = (screen: Rectangle): number => (bounds ? overlap(bounds, screen) : 0);
  const screen = screens.reduce((best, other) => (shown(other) > shown(best) ? other : best));
  const wanted = bounds ?? DEFAULT_SIZE;
  const width = clamp(wanted.width, MINIMUM_SIZE.width, screen.width);
  const height = clamp(wanted.height, MINIMUM_SIZE.height, screen.height);
  const room = { x: screen.width - width, y: screen.height - height };
  const along = (axis: 'x' | 'y'): number => {
    const offset = bounds && shown(screen) > 0 ? bounds[axis] - screen[axis] : Math.round(room[axis] / 2);
    return screen[axis] + clamp(offset + openWindows * CASCADE, 0, room[axis]);
  };
  return { bounds: { x: along('x'), y: along('y'), width, height }, maximized };
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(width, 0) * Math.max(height, 0);
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
