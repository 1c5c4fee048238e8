import { bool, color, float, name, string, text } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import type { Color } from '#runtime/math/types.ts';
import type { Call } from '#runtime/vm/call.ts';
import { showMessage } from '#runtime/world/debug-display.ts';

const advanced = true;
const OPTIONS = [
  bool('PrintToScreen', true, { advanced }),
  bool('PrintToLog', true, { advanced }),
  color('TextColor', { R: 0, G: 0.66, B: 1, A: 1 }, { advanced }),
  float('Duration', 2, { advanced, tooltip: 'Seconds on screen. Zero shows it for one frame.' }),
  name('Key', undefined, { advanced, tooltip: 'A message replaces the one on screen that has the same key.' }),
] as const;

function print(
  message: string,
  toScreen: boolean,
  toLog: boolean,
  textColor: Color,
  duration: number,
  key: string,
  { world }: Call,
): void {
  if (toLog) world.print(message);
  if (!toScreen) return;
  const until = world.time + (duration || 0);
  showMessage(world.state.debug, { text: message, color: textColor, key: /^none$/i.test(key) ? '' : key, until });
}

export const printString = impureNode('Debug.PrintString', {
  category: 'Development',
  description: 'Writes a string to the screen and to the output log.',
  keywords: 'log debug console say',
  unreal: 'KismetSystemLibrary.PrintString',
  developmentOnly: true,
  inputs: [string('InString', 'Hello'), ...OPTIONS],
  run: print,
});

export const printText = impureNode('Debug.PrintText', {
  category: 'Development',
  description: 'Writes text to the screen and to the output log.',
  keywords: 'log debug console say',
  unreal: 'KismetSystemLibrary.PrintText',
  developmentOnly: true,
  inputs: [text('InText', 'Hello'), ...OPTIONS],
  run: print,
});
