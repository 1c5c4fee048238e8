import { loadAndCompile } from './compile.ts';
import { counted, EXIT, report, type ExitCode, type Terminal } from './terminal.ts';

export function checkCommand(terminal: Terminal, path: string): ExitCode {
  const { problems } = loadAndCompile(path);
  report(terminal, problems);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  terminal.print(`${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}\n`);
  return errors > 0 ? EXIT.fault : EXIT.success;
}
