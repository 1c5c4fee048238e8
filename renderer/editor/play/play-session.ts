// Playing in the editor. A game runs in a world of its own, made from the compiled program, and never touches the project.
import { create } from 'zustand';
import { GameLoop } from '#renderer/viewport/game-loop.ts';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import type { Problem } from '#runtime/project/problem.ts';
import { World } from '#runtime/world/world.ts';
import { counted } from '../problems/all-problems.ts';
import { compileNow } from '../state/compilation.ts';
import { currentProject, useDocument } from '../state/document.ts';
import { survivingSelection } from '../state/selection.ts';
import { toast } from '../state/toasts.ts';
import { LEVEL_VIEWPORT, select, showPanel, useWorkspace } from '../state/workspace.ts';
import { clearLog, flushLog, writeLog } from './output-log.ts';
import { openSaveStore } from './saved-games.ts';

export const OUTPUT_LOG = 'output-log';

export interface PlayState {
  /** `starting` lasts while the saved games load, and the first time the physics engine too. */
  readonly status: 'stopped' | 'starting' | 'playing' | 'paused';
  readonly game: GameLoop | undefined;
  /** The user looks on through the editor's camera, and the game hears no input. */
  readonly ejected: boolean;
  /** Counts what the user changes in running games, which a paused one shows in no other way. */
  readonly changes: number;
  /** The error that ended the last game, until it is dismissed. */
  readonly failure: Problem | undefined;
}

export const usePlay = create<PlayState>(() => ({
  status: 'stopped',
  game: undefined,
  ejected: false,
  changes: 0,
  failure: undefined,
}));

export function freshSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

/** A simulation starts ejected, and without a pawn for the player. */
export async function startPlay(simulate = false): Promise<void> {
  if (usePlay.getState().status !== 'stopped' || refusesToPlay()) return;
  usePlay.setState({ status: 'starting', failure: undefined });
  showPanel(OUTPUT_LOG);
  showPanel(LEVEL_VIEWPORT);
  const opening = openSaveStore();
  try {
    await loadPhysics();
  } catch (error) {
    return finish(faultOf('The physics engine could not be loaded', error));
  }
  const saveStore = await opening;
  // While these loaded, the user may have pressed Stop or gone on editing.
  if (usePlay.getState().status !== 'starting') return;
  if (refusesToPlay()) return usePlay.setState({ status: 'stopped' });

  const { level } = useWorkspace.getState();
  const seed = freshSeed();
  const world = new World(compileNow().program, { level, seed, simulate, saveStore, onLog: writeLog });
  const game = new GameLoop(world, { onStop: (fault) => onStop(world, fault) });
  writeLog({
    severity: 'note',
    message: `${simulate ? 'Simulating' : 'Playing'} ${level ?? 'the project'} with seed ${seed}.`,
  });
  usePlay.setState({ status: 'playing', game, ejected: simulate });
  game.run();
}

function refusesToPlay(): boolean {
  const errors = compileNow().problems.filter(({ severity }) => severity === 'error').length;
  if (errors === 0) return false;
  showPanel('compiler-results');
  toast(
    `Cannot play: the project has ${counted(errors, 'error')}. Click one in Compiler Results to go to it.`,
    'error',
  );
  return true;
}

function faultOf(what: string, error: unknown): Problem {
  const problem: Problem = { severity: 'error', message: `${what}: ${error instanceof Error ? error.message : error}` };
  writeLog(problem);
  return problem;
}

function onStop(world: World, fault: unknown): void {
  const reason = world.stopReason;
  world.dispose();
  if (fault !== undefined) reportError(fault);
  const inGraph = reason?.kind === 'error' ? reason.problem : undefined;
  const failure = fault === undefined ? inGraph : faultOf('Wirework itself failed', fault);
  const how = reason?.kind === 'quit' ? 'The game quit' : 'Stopped';
  writeLog({ severity: 'note', message: `${how} after ${counted(world.frame, 'frame')}.` });
  finish(failure);
}

function finish(failure?: Problem): void {
  flushLog();
  usePlay.setState({ status: 'stopped', game: undefined, ejected: false, failure });
  // Spawned actors are gone with their game.
  select(survivingSelection(useWorkspace.getState().selection, currentProject()));
  if (failure) showPanel(OUTPUT_LOG);
}

export function stopPlay(): void {
  const { game } = usePlay.getState();
  if (game) game.stop('EndPlayInEditor');
  else finish();
}

export function togglePause(): void {
  const { status, game } = usePlay.getState();
  if (!game) return;
  usePlay.setState({ status: status === 'paused' ? 'playing' : 'paused' });
  if (status === 'paused') game.run();
  else game.pause();
  flushLog();
}

export function toggleEjected(): void {
  const { game, ejected } = usePlay.getState();
  if (!game) return;
  usePlay.setState({ ejected: !ejected });
  showPanel(LEVEL_VIEWPORT);
  if (ejected) game.join();
}

/** Changes the running game, and not the project, so there is nothing to undo. Without `work`, it has been changed. */
export function changeGame(work?: () => void): void {
  const { game, changes } = usePlay.getState();
  if (work) game?.change(work);
  usePlay.setState({ changes: changes + 1 });
}

export function nextFrame(): void {
  usePlay.getState().game?.stepOnce();
  flushLog();
}

/** For comparing with `wirework run --hash`, or with an exported game. */
export function logStateHash(): void {
  const world = usePlay.getState().game?.world;
  if (world) writeLog({ severity: 'note', message: `Frame ${world.frame} has the state hash ${world.hash()}.` });
  flushLog();
  showPanel(OUTPUT_LOG);
}

export function dismissFailure(): void {
  usePlay.setState({ failure: undefined });
}

useDocument.subscribe(({ lastChange }, previous) => {
  if (lastChange === previous.lastChange || lastChange.cause !== 'load') return;
  stopPlay();
  dismissFailure();
  clearLog();
});
