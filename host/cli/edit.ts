import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { serveToBrowser } from '../browser-server.ts';
import { findElectron } from '../electron-binary.ts';
import { createHost } from '../handler.ts';
import { EXIT, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export interface EditOptions {
  readonly asset?: string;
  readonly browser?: boolean;
  readonly open: boolean;
}

/** An app that fails sooner than this never showed a window, as on a machine with no display. */
const LAUNCH_MS = 10_000;

/** In browser mode this returns once the server listens, and the server keeps the process alive. */
export async function editCommand(
  terminal: Terminal,
  project: string | undefined,
  { asset, browser, open }: EditOptions,
): Promise<ExitCode> {
  if (asset !== undefined && project === undefined) throw new UsageError('--asset needs a project.');
  const host = createHost(terminal.installation);
  const query = host.queryFor(project, asset);

  if (open && !browser) {
    const args = [...(project ? [resolve(project)] : []), ...(asset ? [`--asset=${asset}`] : [])];
    const code = await runElectron(terminal.installation.appFolder, args);
    if (code !== undefined) return code;
    terminal.complain('Electron is not available here, so the editor opens in your browser.\n');
  }

  const address = (await serveToBrowser(host.handle)).address + query;
  terminal.print(`${address}\n`);
  if (open) openInBrowser(address);
  return EXIT.success;
}

/** Gives nothing if the app is not installed or does not start. */
async function runElectron(appFolder: string, args: readonly string[]): Promise<ExitCode | undefined> {
  const binary = findElectron(appFolder);
  if (!binary) return undefined;
  // Terminals inside other Electron apps set this, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = Date.now();
  const app = spawn(binary, [appFolder, ...args], { stdio: 'inherit', env });
  const [code] = await once(app, 'exit').catch(() => [EXIT.fault]);
  if (code === 0) return EXIT.success;
  return Date.now() - started < LAUNCH_MS ? undefined : EXIT.fault;
}

function openInBrowser(address: string): void {
  const [program, args] = browserLauncher();
  const launcher = spawn(program, [...args, address], { stdio: 'ignore', detached: true });
  // Without a browser there is nothing more to do: the address is printed.
  launcher.on('error', () => undefined).unref();
}

/** None of these goes through a shell, in which the address's `&` would end the command. */
function browserLauncher(): [program: string, args: string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER, []];
  if (process.platform === 'win32') return ['rundll32', ['url.dll,FileProtocolHandler']];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open', []];
}
