// Messages and lines that a viewer draws over the game. They are state, so a rewind brings them back.
import type { Color, Vector } from '../math/types.ts';
import { isDue } from './clock.ts';

interface Expiring {
  /** It is gone from the first frame that starts at or after this game time. */
  readonly until: number;
}

export interface ScreenMessage extends Expiring {
  readonly text: string;
  readonly color: Color;
  /** A later message with the same key replaces this one. Empty for none. */
  readonly key: string;
}

export interface DebugLine extends Expiring {
  readonly start: Vector;
  readonly end: Vector;
  readonly color: Color;
}

export interface DebugDisplay {
  /** Newest first. */
  messages: ScreenMessage[];
  lines: DebugLine[];
}

const MAX_MESSAGES = 50;
const MAX_LINES = 10_000;

export function showMessage({ messages }: DebugDisplay, message: ScreenMessage): void {
  const key = message.key.toLowerCase();
  const earlier = key === '' ? -1 : messages.findIndex((other) => other.key.toLowerCase() === key);
  if (earlier >= 0) messages[earlier] = message;
  else if (messages.unshift(message) > MAX_MESSAGES) messages.pop();
}

export function drawLine({ lines }: DebugDisplay, line: DebugLine): void {
  if (lines.push(line) > MAX_LINES) lines.splice(0, MAX_LINES / 10);
}

export function expireDebugDisplay(display: DebugDisplay, now: number): void {
  const lasts = ({ until }: Expiring): boolean => !isDue(until, now);
  if (!display.messages.every(lasts)) display.messages = display.messages.filter(lasts);
  if (!display.lines.every(lasts)) display.lines = display.lines.filter(lasts);
}
