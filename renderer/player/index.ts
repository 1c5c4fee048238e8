// The entry of `wirework/player`, and of every exported game.
import { library } from '#nodes/library.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { loadPhysics } from '#runtime/physics/rapier.ts';
import { formatProblem, type Problem } from '#runtime/project/problem.ts';
import { parseBundle } from '#runtime/project/read.ts';
import type { Program } from '#runtime/vm/program.ts';
import type * as Api from './api.d.ts';
import { GamePlayer } from './game-player.ts';
import './player.css';

const NO_WEBGL =
  'This game needs WebGL 2, which is not available here. Turn on hardware acceleration, update the graphics driver, ' +
  'or try another browser.';
/** Signs are painted once, in whatever font is there by then. */
const SIGN_FONT = "600 16px 'Inter Variable'";

export const mountPlayer: typeof Api.mountPlayer = async (container, bundle, options = {}) => {
  if (!hasWebGl()) throw new Error(NO_WEBGL);
  const program = compile(bundle, options);
  await Promise.all([loadPhysics(), document.fonts.load(SIGN_FONT).catch(() => undefined)]);
  const player = new GamePlayer(container, program, options);
  return {
    get frame() {
      return player.world.frame;
    },
    hash: () => player.world.hash(),
    focus: () => player.focus(),
    dispose: () => player.dispose(),
  };
};

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function compile(bundle: string, { shipping }: Api.PlayerOptions): Program {
  const read = parseBundle(bundle, 'game.json');
  refuseErrors(read.problems);
  const { program, problems } = compileProject(read.value!, library, { shipping });
  refuseErrors(problems);
  return program;
}

function refuseErrors(problems: readonly Problem[]): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(['The game has errors.', ...errors.map(formatProblem)].join('\n'));
}
