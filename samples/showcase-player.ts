// A player of the showcase. Each move gives the input of one frame after another, and looks at the world between them.
import { scriptedInput } from '#runtime/input/script-playback.ts';
import type { InputScriptEntry } from '#runtime/input/script.ts';
import type { StepInput } from '#runtime/input/step-input.ts';
import type { World } from '#runtime/world/world.ts';

export type Move = (world: World) => Iterable<StepInput>;

const PATIENCE_FRAMES = 60 * 60;

export const inTurn = (...moves: Move[]): Move =>
  function* (world) {
    for (const move of moves) yield* move(world);
  };

export const wait =
  (frames: number): Move =>
  () =>
    Array<StepInput>(frames).fill({});

export const tap =
  (...keys: string[]): Move =>
  () =>
    keys.flatMap((key) => [true, false].map((down) => ({ keys: [{ key, down }] })));

/** Works a control by its name, as an input script does. */
export const use =
  (entry: Omit<InputScriptEntry, 'frame'>): Move =>
  (world) => [scriptedInput([{ ...entry, frame: world.frame + 1 }], world), {}];

export const click = (button: string): Move => use({ click: `${button}.Button` });

export const until = (done: () => boolean, input = (): StepInput => ({})): Move =>
  function* () {
    for (let frames = 0; !done(); frames++) {
      if (frames > PATIENCE_FRAMES) throw new Error(`Still waiting for ${done}`);
      yield input();
    }
  };

export const runTo =
  (X: number, Y: number): Move =>
  (world) => {
    const ahead = (): number => X - world.player!.pawn!.root.worldLocation.X;
    const aside = (): number => Y - world.player!.pawn!.root.worldLocation.Y;
    const distance = (): number => Math.hypot(ahead(), aside());
    return until(
      () => distance() < 40,
      () => ({ axes: { Gamepad_LeftY: ahead() / distance(), Gamepad_LeftX: aside() / distance() } }),
    )(world);
  };

/** From the start, up the avenue and round the carousel, taking each coin on the way. */
export const runToVault = inTurn(
  runTo(-800, 0),
  runTo(-570, 570),
  runTo(0, 800),
  runTo(570, 570),
  runTo(800, 0),
  runTo(1400, 0),
);

/** Every menu but the results, a save, a combo and the door. It ends in the middle of a round. */
export const tour = inTurn(
  inTurn(click('OptionsButton'), use({ type: { control: 'NameBox', text: 'Robin' } }), click('BackButton')),
  inTurn(click('GalleryButton'), wait(20), click('BackButton')),
  inTurn(click('ShopButton'), use({ click: 'Buy' }), wait(20), click('BackButton')),
  inTurn(click('PlayButton'), runToVault, tap('P'), wait(20), tap('Enter'), wait(40)),
);
