import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';

export const launchSchema = z.object({ project: z.string().optional(), asset: z.string().optional() });

/** What the user asked to see. Without a project it is the start screen. */
export type Launch = z.infer<typeof launchSchema>;

export function launchOf(argv: readonly string[], isPackaged: boolean): Launch {
  const options = { asset: { type: 'string' } } as const;
  // Not strict, since Chromium's own switches are among the arguments.
  const { values, positionals } = parseArgs({ args: argv.slice(1), options, strict: false });
  // Unless it is packaged, Electron takes the app's own folder first.
  const project = positionals[isPackaged ? 0 : 1];
  if (project === undefined) return {};
  return { project: resolve(project), ...(typeof values.asset === 'string' && { asset: values.asset }) };
}
