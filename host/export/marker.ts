// The file by which an export knows its own earlier work. It lists what the export put at the top of its folder.
import { z } from 'zod';

export const MARKER_FILE = '.wirework-export.json';

export const markerSchema = z.object({ exportedBy: z.literal('Wirework'), contents: z.array(z.string()) });

export function topNames(paths: Iterable<string>): string[] {
  return [...new Set(Array.from(paths, (path) => path.split('/')[0]!))].sort();
}

export function markerFor(paths: Iterable<string>): Uint8Array {
  const marker: z.infer<typeof markerSchema> = { exportedBy: 'Wirework', contents: topNames([MARKER_FILE, ...paths]) };
  return Buffer.from(`${JSON.stringify(marker, null, 2)}\n`);
}
