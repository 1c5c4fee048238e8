import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { RecentProject } from '#authoring/host-protocol.ts';
import { attempt } from './failure.ts';
import { readRecord, writeAtomically } from './files.ts';

const FILE = 'recent-projects.json';
const MAX_RECENT = 12;

const entriesSchema = z.array(z.object({ name: z.string(), path: z.string(), openedAt: z.number() }));
type Entries = z.infer<typeof entriesSchema>;

function read(dataFolder: string): Entries {
  return readRecord(entriesSchema, dataFolder, FILE) ?? [];
}

function write(dataFolder: string, entries: Entries): void {
  writeAtomically(join(dataFolder, FILE), `${JSON.stringify(entries, null, 2)}\n`);
}

export function listRecentProjects(dataFolder: string): RecentProject[] {
  return read(dataFolder).map((entry) => ({ ...entry, missing: !existsSync(entry.path) }));
}

export function noteRecentProject(dataFolder: string, path: string, name: string): void {
  const others = read(dataFolder).filter((entry) => entry.path !== path);
  try {
    write(dataFolder, [{ name, path, openedAt: Date.now() }, ...others].slice(0, MAX_RECENT));
  } catch {
    // A home folder that cannot be written must not stop a project from opening.
  }
}

export function forgetRecentProject(dataFolder: string, path: string): void {
  const others = read(dataFolder).filter((entry) => entry.path !== path);
  attempt('Cannot change the list of recent projects', () => write(dataFolder, others));
}
