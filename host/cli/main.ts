#!/usr/bin/env node
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { causeOf, errorCode } from '../failure.ts';
import { findInstallation } from '../installation.ts';
import { runCommandLine } from './program.ts';
import { EXIT } from './terminal.ts';

function fail(error: unknown): never {
  process.stderr.write(`error: ${causeOf(error)}\n`);
  process.exit(EXIT.fault);
}

// A reader such as `head` closes the pipe once it has enough.
process.stdout.on('error', (error) => (errorCode(error) === 'EPIPE' ? process.exit() : fail(error)));
process.stderr.on('error', () => undefined);
process.on('uncaughtException', fail);

process.exitCode = await runCommandLine(process.argv.slice(2), {
  installation: findInstallation(dirname(fileURLToPath(import.meta.url))),
  print: (text) => void process.stdout.write(text),
  complain: (text) => void process.stderr.write(text),
});
