// Declares the commands. Each is loaded only when it runs, so that none pays for another's physics or server.
import { Command, CommanderError } from 'commander';
import { causeOf, Failure } from '../failure.ts';
import { versionOf } from '../installation.ts';
import { EXIT, report, UsageError, type ExitCode, type Terminal } from './terminal.ts';

const PROJECT = "a project's folder, or a bundle";

export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  let code: ExitCode = EXIT.success;
  try {
    await declareCommands(terminal, (result) => void (code = result)).parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
    report(terminal, [{ severity: 'error', message: causeOf(error) }]);
    if (error instanceof Failure) report(terminal, error.problems);
    return error instanceof UsageError ? EXIT.usage : EXIT.fault;
  }
}

function declareCommands(terminal: Terminal, finish: (code: ExitCode) => void): Command {
  const program = new Command('wirework')
    .description('Make games by wiring nodes.')
    .version(versionOf(terminal.installation))
    .configureOutput({ writeOut: terminal.print, writeErr: terminal.complain })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  program
    .command('new')
    .description('make a project, blank or from a sample')
    .argument('<dir>', "a new or empty folder, whose name becomes the project's")
    .option('--template <name>', 'the sample to copy, such as shooting-gallery')
    .action(async (dir, options) => finish((await import('./new.ts')).newCommand(terminal, dir, options)));

  program
    .command('edit')
    .description('open the editor')
    .argument('[project]', `${PROJECT}; without one, the start screen opens`)
    .option('--asset <name>', 'the asset to show')
    .option('--browser', 'use a web browser instead of the desktop app')
    .option('--no-open', 'only print the address for a browser, and serve until stopped')
    .action(async (path, options) => finish(await (await import('./edit.ts')).editCommand(terminal, path, options)));

  program
    .command('export')
    .description('write a project as one JSON file, a bundle')
    .argument('<project>', PROJECT)
    .requiredOption('--json <file>', 'the file to write, or - for standard output')
    .action(async (path, options) => finish((await import('./export.ts')).exportCommand(terminal, path, options)));

  return program;
}
