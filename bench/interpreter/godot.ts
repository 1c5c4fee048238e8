import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { median, requireSameResult, type Timing } from '../measure.ts';

/** VisualScript, then GDScript, as Godot times them itself. Nothing where Godot 3 is not installed. */
export function timeGodot(passes: number, rounds: number): Timing[] {
  // Godot writes its settings and logs below these folders.
  const home = mkdtempSync(join(tmpdir(), 'wirework-godot-'));
  const env = {
    ...process.env,
    HOME: home,
    XDG_DATA_HOME: home,
    XDG_CONFIG_HOME: home,
    PASSES: String(passes),
    ROUNDS: String(rounds),
  };
  const run = spawnSync('godot3-server', ['--script', resolve('bench/interpreter/arithmetic.gd')], {
    cwd: home,
    env,
    encoding: 'utf8',
    timeout: 120_000,
  });
  rmSync(home, { recursive: true, force: true });
  if ((run.error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') return [];

  const version = /v(\d+(\.\d+)+)/.exec(run.stdout)?.[1] ?? '3';
  return ['VisualScript', 'GDScript'].map((engine) => {
    const lines = run.stdout
      .split('\n')
      .map((line) => line.split(';'))
      .filter(([name]) => name === engine);
    if (lines.length !== rounds) throw new Error(`Godot did not finish:\n${run.stderr}`);
    const timings = lines.map(([, time, result]) => ({
      name: `Godot ${version} ${engine}`,
      milliseconds: Number(time) / 1000,
      result: result!.trim(),
    }));
    return { ...requireSameResult(timings), milliseconds: median(timings.map(({ milliseconds }) => milliseconds)) };
  });
}
