import { string } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import { runConsoleCommand } from '#runtime/world/console.ts';

export const executeCommand = impureNode('Debug.ExecuteConsoleCommand', {
  category: 'Development',
  description: 'Runs a line as if it were typed into the console: the name of an Exec function, then its inputs.',
  keywords: 'cheat exec',
  unreal: 'KismetSystemLibrary.ExecuteConsoleCommand',
  inputs: [string('Command')],
  run: (line, { world }) => runConsoleCommand(world, line),
});
