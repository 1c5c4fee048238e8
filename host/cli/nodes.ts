import { describeNodes } from '#authoring/node-reference.ts';
import { library } from '#nodes/library.ts';
import { EXIT, type ExitCode, type Terminal } from './terminal.ts';

export function nodesCommand(terminal: Terminal, { json }: { json?: boolean }): ExitCode {
  const nodes = describeNodes(library);
  const width = Math.max(...nodes.map(({ type }) => type.length));
  const lines = json
    ? [JSON.stringify(nodes, null, 2)]
    : nodes.map(({ type, title, description }) => `${type.padEnd(width)}  ${title}: ${description}`);
  terminal.print(`${lines.join('\n')}\n`);
  return EXIT.success;
}
