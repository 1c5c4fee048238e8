import { desktopTarget, type DesktopOptions } from '../desktop/desktop-target.ts';
import { exportGame } from '../export/export-game.ts';
import type { Target } from '../export/target.ts';
import { advancing } from '../export/task.ts';
import { webTarget } from '../export/web.ts';
import { loadProject } from '../project/load.ts';
import { locateProject } from '../project/locate.ts';
import { EXIT, report, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export interface GameOptions extends DesktopOptions {
  /** The folder to make. */
  readonly web?: string;
  readonly desktop?: string;
  readonly shipping?: boolean;
}

export interface Destination {
  readonly target: Target;
  readonly folder: string;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Gives nothing if the options ask for no game. */
export function destinationOf(options: GameOptions): Destination | undefined {
  const { web, desktop, shipping, system, electronDist, builderProject } = options;
  if (desktop !== undefined) return { target: desktopTarget(options), folder: desktop };
  if (system || builderProject || electronDist !== undefined)
    throw new UsageError(
      '--system, --electron-dist and --builder-project are for a desktop game. Add --desktop FOLDER.',
    );
  if (web !== undefined) return { target: webTarget, folder: web };
  if (shipping) throw new UsageError('--shipping is for a game. Add --web FOLDER or --desktop FOLDER.');
  return undefined;
}

export async function exportGameCommand(
  terminal: Terminal,
  path: string,
  destination: Destination,
  shipping = false,
): Promise<ExitCode> {
  if (destination.folder === '') throw new UsageError('Name the folder to export to.');
  const location = locateProject(path);
  const loaded = loadProject(location);
  const order = { ...destination, loaded, location, shipping, installation: terminal.installation };
  // Left to themselves, these would end the process with its drafts on the disk.
  const cancelling = new AbortController();
  const cancel = (): void => cancelling.abort();
  for (const signal of STOP_SIGNALS) process.once(signal, cancel);
  try {
    const { paths, advice, leftOut, warnings } = await exportGame(
      order,
      advancing(cancelling.signal, () => undefined),
    );
    report(terminal, warnings);
    terminal.print(
      `Exported ${loaded.project.name} (${shipping ? 'Shipping' : 'Development'}) to ${paths.join(' and ')}\n`,
    );
    if (leftOut.length > 0) terminal.print(`Left out, since nothing uses them: ${leftOut.join(', ')}\n`);
    terminal.print(`${advice}\n`);
    return EXIT.success;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, cancel);
  }
}
