import type { Place, Problem } from '../project/problem.ts';

export interface PrintEntry extends Place {
  readonly severity: 'print';
  readonly message: string;
}

/** A Print String, or a problem that `formatProblem` can show. Frame 0 is the start of the level. */
export type LogEntry = (PrintEntry | Problem) & {
  readonly frame: number;
  /** Counts the entries of one world from 0. After a `restore`, later numbers are used again. */
  readonly index: number;
};

export interface LogState {
  length: number;
  /** By place: how often it has warned, and what it has said. */
  readonly warnings: Map<string, { count: number; readonly messages: Set<string> }>;
}

const MAX_MESSAGES_OF_A_PLACE = 10;

export function emptyLogState(): LogState {
  return { length: 0, warnings: new Map() };
}

/**
 * Gives the warning to log, or nothing for a repeat. A place is heard for its first few different messages,
 * and after that at its 100th warning, its 1,000th, and so on.
 */
export function throttleWarning({ warnings }: LogState, warning: Problem): Problem | undefined {
  const { asset, member, graph, node, pin, message } = warning;
  const place = [asset, member, graph, node, pin].join('\n');
  const heard = warnings.get(place) ?? { count: 0, messages: new Set<string>() };
  warnings.set(place, heard);
  heard.count++;
  if (heard.messages.size < MAX_MESSAGES_OF_A_PLACE && !heard.messages.has(message)) {
    heard.messages.add(message);
    return warning;
  }
  const milestone = heard.count >= 100 && Number.isInteger(Math.log10(heard.count));
  return milestone ? { ...warning, message: `${message} (${heard.count} warnings from here so far)` } : undefined;
}
