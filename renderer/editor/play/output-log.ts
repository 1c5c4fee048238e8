// What games have printed. Lines are gathered outside React and shown a few times a second, so a flood costs little.
import { create } from 'zustand';
import type { Place } from '#runtime/project/problem.ts';

export interface LogMessage extends Place {
  /** A `note` is the editor's own, such as the start of play. */
  readonly severity: 'note' | 'print' | 'warning' | 'error';
  readonly message: string;
  readonly frame?: number;
}

export interface LogLine {
  readonly id: number;
  readonly entry: LogMessage;
  /** How many times in a row it came. */
  readonly count: number;
}

export const MAX_LOG_LINES = 1000;
const MAX_LINE_LENGTH = 2000;
const SHOW_EVERY_MS = 150;

interface OutputLogState {
  readonly lines: readonly LogLine[];
  /** How many older lines were let go. */
  readonly dropped: number;
}

export const useOutputLog = create<OutputLogState>(() => ({ lines: [], dropped: 0 }));

let lines: LogLine[] = [];
let written = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function repeats(a: LogMessage, b: LogMessage): boolean {
  return a.message === b.message && a.severity === b.severity && a.node === b.node && a.asset === b.asset;
}

export function writeLog(message: LogMessage): void {
  const tooLong = message.message.length > MAX_LINE_LENGTH;
  const entry = tooLong ? { ...message, message: `${message.message.slice(0, MAX_LINE_LENGTH)}…` } : message;
  const last = lines.at(-1);
  if (last && repeats(last.entry, entry)) lines[lines.length - 1] = { ...last, count: last.count + 1 };
  else if (lines.push({ id: written++, entry, count: 1 }) > 2 * MAX_LOG_LINES) lines = lines.slice(-MAX_LOG_LINES);
  timer ??= setTimeout(flushLog, SHOW_EVERY_MS);
}

/** Shows what has been written, without the usual wait. */
export function flushLog(): void {
  clearTimeout(timer);
  timer = undefined;
  useOutputLog.setState({ lines: lines.slice(-MAX_LOG_LINES), dropped: Math.max(written - MAX_LOG_LINES, 0) });
}

export function clearLog(): void {
  lines = [];
  written = 0;
  flushLog();
}
