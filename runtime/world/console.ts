// The in-game console's commands: the functions that are marked Exec.
import type { Json } from '../project/schema.ts';
import type { FunctionInfo, ParameterInfo } from '../symbols/members.ts';
import { describeType } from '../types/fit.ts';
import { LiteralFault, readLiteral, valueOrZero } from '../types/literals.ts';
import type { Type } from '../types/type.ts';
import type { Value } from '../types/value.ts';
import type { Actor } from './actor.ts';
import { showMessage } from './debug-display.ts';
import type { World } from './world.ts';

export interface ConsoleCommand {
  /** The function's name without its spaces. */
  readonly name: string;
  /** The name, followed by the inputs. */
  readonly usage: string;
  readonly function: FunctionInfo;
  readonly actor: Actor;
}

const COMPLAINT = { color: { R: 1, G: 0.35, B: 0.1, A: 1 }, seconds: 6 };
const WORDS_FOR_BOOLS = new Map<string, boolean>(
  Object.entries({ true: true, on: true, 1: true, false: false, off: false, 0: false }),
);

const sameWord = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** One for each actor and Exec function. */
export function consoleCommands(world: World): ConsoleCommand[] {
  return [...world.actors].flatMap((actor) =>
    [...actor.class.info.functions.values()]
      .filter(({ spec, inputs }) => spec.exec && !inputs.some((input) => input.spec.byRef))
      .map((fn) => {
        const name = fn.name.replaceAll(' ', '');
        const inputs = fn.inputs.map((input) => `<${input.name}: ${describeType(input.type)}>`);
        return { name, usage: [name, ...inputs].join(' '), function: fn, actor };
      }),
  );
}

/** Calls the function that the line names, on every actor that has it. A mistake is shown on screen and logged. */
export function runConsoleCommand(world: World, line: string): void {
  const [name, ...words] = Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
  if (name === undefined) return;
  const commands = consoleCommands(world).filter((command) => sameWord(command.name, name));
  if (commands.length === 0)
    return complain(world, `There is no command named ${name}. Tick Exec on a function of an actor in play.`);
  for (const { actor, function: fn, usage } of commands) {
    let inputs: Value[];
    try {
      inputs = readInputs(world, fn.inputs, words);
    } catch (error) {
      if (!(error instanceof LiteralFault)) throw error;
      return complain(world, `${error.message} Write: ${usage}`);
    }
    if (!actor.destroyed) actor.call(fn.name, ...inputs);
  }
}

function complain(world: World, message: string): void {
  showMessage(world.state.debug, {
    text: message,
    color: COMPLAINT.color,
    key: 'Console',
    until: world.time + COMPLAINT.seconds,
  });
  world.report({ severity: 'warning', member: 'Console', message });
}

/** An input that is left out has its default. A last input of text takes all the remaining words. */
function readInputs(world: World, inputs: readonly ParameterInfo[], words: readonly string[]): Value[] {
  const endsInText = ['string', 'text'].includes(inputs.at(-1)?.type.kind ?? '');
  if (words.length > inputs.length && !endsInText)
    throw new LiteralFault(`"${words[inputs.length]}" is one word too many.`);
  const actor = (name: string, type: Type): Actor => {
    const found = [...world.actors].find((other) => sameWord(other.name, name) && other.isA(type.id));
    if (!found) throw new LiteralFault(`There is no ${type.id} named ${name}.`);
    return found;
  };
  const classes = { get: (name: string) => world.program.classes.get(name)?.info };
  return inputs.map(({ type, spec }, i) => {
    if (i >= words.length) return valueOrZero(type, spec.default);
    return readLiteral(type, literalOf(type, i === inputs.length - 1 ? words.slice(i).join(' ') : words[i]!), {
      actor,
      classes,
    });
  });
}

/** A word that does not fit is given as it is, so that reading it says what was expected. */
function literalOf(type: Type, word: string): Json {
  switch (type.kind) {
    case 'bool':
      return WORDS_FOR_BOOLS.get(word.toLowerCase()) ?? word;
    case 'byte':
    case 'int':
    case 'float':
      return word !== '' && Number.isFinite(Number(word)) ? Number(word) : word;
    case 'enum':
      return type.entries.find((entry) => sameWord(entry, word)) ?? word;
    case 'array':
    case 'set':
      return word.split(',').map((part) => literalOf(type.item, part));
    case 'struct': {
      const parts = word.split(',');
      if (parts.length > type.fields.length) return word;
      return Object.fromEntries(parts.map((part, i) => [type.fields[i]!.name, literalOf(type.fields[i]!.type, part)]));
    }
    default:
      return word;
  }
}
