import { fileURLToPath } from 'node:url';
import { runCommandLine } from '../cli/program.ts';
import { findInstallation } from '../installation.ts';
import { scratchFolder } from './scratch-folder.ts';

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

/** Runs `wirework ARGS` in the test's own process. */
export async function wirework(...args: string[]): Promise<{ code: number; stdout: string; stderr: string }> {
  const output = { stdout: '', stderr: '' };
  const code = await runCommandLine(args, {
    installation: findInstallation(REPOSITORY, { WIREWORK_HOME: scratchFolder() }),
    print: (text) => void (output.stdout += text),
    complain: (text) => void (output.stderr += text),
  });
  return { code, ...output };
}
