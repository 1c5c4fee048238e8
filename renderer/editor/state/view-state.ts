// What the editor remembers about one user's view of a project, such as the layout or a graph's zoom.
// The host keeps it apart from the project's files.
import type { z } from 'zod';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import { isJsonObject } from '#runtime/types/literals.ts';
import { host } from '../host-client.ts';

const WRITE_DELAY_MS = 250;

let projectId: string | undefined;
let entries: Readonly<Record<string, Json>> = {};
let timer: ReturnType<typeof setTimeout> | undefined;

/** Gives nothing if the key is new, or if the file held something of another shape. */
export function recallView<T>(key: string, schema: z.ZodType<T>): T | undefined {
  return schema.safeParse(lookup(entries, key)).data;
}

export function rememberView(key: string, value: unknown): void {
  entries = { ...entries, [key]: value as Json };
  timer ??= setTimeout(write, WRITE_DELAY_MS);
}

/** For a key that holds the name of something that has been renamed. */
export function moveView(from: string, to: string): void {
  const { [from]: value, ...others } = entries;
  if (value === undefined || from === to) return;
  entries = others;
  rememberView(to, value);
}

function write(): void {
  clearTimeout(timer);
  timer = undefined;
  // A view that cannot be stored, as in a read-only folder, is not worth interrupting the user for.
  if (projectId !== undefined) host.saveViewState(projectId, entries).catch(() => undefined);
}

export function loadViewState(id: string | undefined, stored: Json): void {
  if (timer !== undefined) write();
  projectId = id;
  entries = isJsonObject(stored) ? stored : {};
}
