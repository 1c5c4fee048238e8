// Electron's package comes without its binary, and its installer waits for ever on a network that drops packets.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CHECKS_BEFORE_GIVING_UP = 8;

/**
 * Runs the installer in `packageFolder`, and ends it once it has gone `patienceMs` without writing anything.
 * `onDownload` is called when the first bytes arrive. Resolves to whether the binary is installed.
 */
export async function downloadElectron(packageFolder, { patienceMs = 8000, onDownload }) {
  // A temporary folder of its own shows how far the download has come.
  const scratch = mkdtempSync(join(tmpdir(), 'wirework-electron-'));
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch };
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], { env, stdio: 'ignore' });

  let lastSize = 0;
  let idleChecks = 0;
  let announced = false;
  const watch = setInterval(() => {
    const downloaded = bytesIn(scratch);
    if (downloaded > 0 && !announced) onDownload();
    announced ||= downloaded > 0;
    const size = downloaded + bytesIn(join(packageFolder, 'dist'));
    idleChecks = size === lastSize ? idleChecks + 1 : 0;
    lastSize = size;
    if (idleChecks >= CHECKS_BEFORE_GIVING_UP) installer.kill();
  }, patienceMs / CHECKS_BEFORE_GIVING_UP);

  const [code] = await once(installer, 'exit');
  clearInterval(watch);
  rmSync(scratch, { recursive: true, force: true });
  return code === 0;
}

function bytesIn(folder) {
  if (!existsSync(folder)) return 0;
  try {
    return readdirSync(folder, { recursive: true }).reduce((sum, name) => {
      const stats = statSync(join(folder, name));
      return sum + (stats.isFile() ? stats.size : 0);
    }, 0);
  } catch {
    // The installer moved a file while it was being counted.
    return -1;
  }
}
