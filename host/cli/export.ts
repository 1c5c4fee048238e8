import { existsSync, realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { readSheet } from '#authoring/import/import-table.ts';
import { writeTable, type TableFormat } from '#authoring/tables/write-table.ts';
import { library } from '#nodes/library.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { CONTENT_FOLDER, SETTINGS_FILE } from '#runtime/project/paths.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import { parseBundle, type LoadedProject } from '#runtime/project/read.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { attempt, Failure } from '../failure.ts';
import { readBytes, writeAtomically } from '../files.ts';
import { loadProject } from '../project/load.ts';
import { locateProject, type ProjectLocation } from '../project/locate.ts';
import { destinationOf, exportGameCommand, type GameOptions } from './export-game.ts';
import { EXIT, report, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export interface ExportOptions extends GameOptions {
  readonly json?: string;
  readonly csv?: string;
  readonly table?: string;
}

interface Export {
  readonly name: string;
  readonly text: string;
  /** What it is, as in "not a Wirework bundle". */
  readonly noun: string;
  /** Whether a file is an earlier export of its kind. */
  resembles(bytes: Uint8Array): boolean;
}

export async function exportCommand(terminal: Terminal, path: string, options: ExportOptions): Promise<ExitCode> {
  const destination = destinationOf(options);
  return destination
    ? exportGameCommand(terminal, path, destination, options.shipping)
    : exportData(terminal, path, options);
}

function exportData(terminal: Terminal, path: string, { json, csv, table }: ExportOptions): ExitCode {
  const file = json ?? csv;
  if (file === undefined || (csv !== undefined && table === undefined))
    throw new UsageError(
      'Say what to write: --web FOLDER, --desktop FOLDER, --json FILE, or --table NAME with --csv FILE or --json FILE.',
    );
  const location = locateProject(path);
  const loaded = loadProject(location);
  const made = table === undefined ? bundleOf(loaded) : tableOf(loaded, table, csv === undefined ? 'json' : 'csv');
  report(terminal, loaded.problems);
  if (file === '-') terminal.print(made.text);
  else {
    attempt(`Cannot export to ${file}`, () => writeAtomically(checkedTarget(location, file, made), made.text));
    terminal.print(`Exported ${made.name} to ${file}\n`);
  }
  return EXIT.success;
}

function bundleOf({ project, problems }: LoadedProject): Export {
  if (hasErrors(problems)) {
    throw new Failure('Nothing was exported, because the bundle would lack what cannot be read.', { problems });
  }
  const resembles = (bytes: Uint8Array): boolean => parseBundle(bytes, '').value !== undefined;
  return { name: project.name, text: writeBundle(project), noun: 'a Wirework bundle', resembles };
}

function tableOf({ project, unreadable, problems: unread }: LoadedProject, name: string, format: TableFormat): Export {
  if (unreadable.includes(name)) throw new Failure(`${name} cannot be read.`, { problems: unread });
  const table = lookup(project.assets, name);
  if (table?.kind !== 'table') {
    const tables = Object.keys(project.assets).filter((other) => project.assets[other]!.kind === 'table');
    throw new UsageError(`There is no table called "${name}". The tables are: ${tables.join(', ') || 'none'}.`);
  }
  const symbols = buildSymbols(project, library);
  const { value: text, problems } = writeTable(name, table, symbols, format);
  if (text === undefined) throw new Failure(`Nothing was exported, because ${name} has errors.`, { problems });
  const struct = symbols.structs.get(table.struct)!;
  function resembles(bytes: Uint8Array): boolean {
    const { value: sheet } = readSheet({ name: `${name}.${format}`, bytes }, {});
    return (
      sheet !== undefined && (sheet.columns.length === 0 || struct.fields.some((at) => sheet.columns.includes(at.name)))
    );
  }
  return { name, text, noun: `a table of ${table.struct}`, resembles };
}

/** An export may replace an earlier export or an empty file, and nothing else. */
function checkedTarget(location: ProjectLocation, file: string, { noun, resembles }: Export): string {
  const target = existsSync(file) ? realpathSync(file) : resolve(file);
  const [topName] = relative(location.path, target).split(sep);
  if (topName === CONTENT_FOLDER || target === join(location.path, SETTINGS_FILE)) {
    throw new Failure("That is among the project's own files. Choose another place.");
  }
  if (!existsSync(target)) return target;
  const { value: bytes } = readBytes(target, file);
  if (bytes && (bytes.length === 0 || resembles(bytes))) return target;
  throw new Failure(`It exists and is not ${noun}. Remove it, or choose another name.`);
}
