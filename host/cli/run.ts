import { setImmediate as nextTurn } from 'node:timers/promises';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import type { LogEntry } from '#runtime/world/log.ts';
import { wallClockOf, type WallClock } from '#runtime/world/wall-clock.ts';
import { World } from '#runtime/world/world.ts';
import { loadAndCompile } from './compile.ts';
import { EXIT, report, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export interface RunOptions {
  readonly frames: number;
  readonly level?: string;
  readonly seed: number;
  /** The time of day at which play begins. The real one when left out. */
  readonly clock?: WallClock;
  /** Console commands for the first frame. */
  readonly exec?: readonly string[];
  readonly hash?: boolean;
  readonly shipping?: boolean;
}

/** The process learns of a closed pipe only between turns of the event loop. */
const FRAMES_PER_TURN = 256;

export async function runCommand(terminal: Terminal, path: string, options: RunOptions): Promise<ExitCode> {
  const { level, seed, shipping } = options;
  const { program, problems, withFile } = loadAndCompile(path, { shipping });
  report(terminal, problems);
  if (hasErrors(problems)) return EXIT.fault;
  if (level !== undefined && !program.levels.has(level)) {
    const levels = [...program.levels.keys()].join(', ') || 'none';
    throw new UsageError(`There is no level called "${level}". The levels are: ${levels}.`);
  }

  let failed = false;
  function onLog(entry: LogEntry): void {
    if (entry.severity === 'print') terminal.print(`${entry.message}\n`);
    else report(terminal, [withFile(entry)]);
    failed ||= entry.severity === 'error';
  }

  await loadPhysics();
  const world = new World(program, { level, seed, onLog });
  try {
    await play(world, options);
    // Before EndPlay, so that the hash is that of any other run at this frame.
    const hash = options.hash ? world.hash() : undefined;
    world.end();
    if (hash !== undefined) terminal.print(`${hash}\n`);
  } finally {
    world.dispose();
  }
  return failed ? EXIT.fault : EXIT.success;
}

async function play(world: World, { frames, exec, clock = wallClockOf(new Date()) }: RunOptions): Promise<void> {
  world.begin({ clock });
  while (world.frame < frames && !world.stopReason) {
    world.step(world.frame === 0 ? { commands: exec } : {});
    if (world.frame % FRAMES_PER_TURN === 0) await nextTurn();
  }
}
