// Binds a node's TypeScript function to the registers that it reads and writes.
import { isContainer, isNumeric, type Type } from '../types/type.ts';
import { MAX_CONTAINER_LENGTH, MAX_STRING_LENGTH, type SetValue, type Value } from '../types/value.ts';
import type { Call } from './call.ts';
import type { Frame } from './frame.ts';
import type { NativeStep } from './program.ts';

/** Takes its inputs in order, then the `Call`. */
export type NativeRun = (...args: never[]) => unknown;

export interface NativeRegister {
  readonly type: Type;
  readonly index: number;
}

/** How a register is read and written. It fills the low bits of a slot, under the register's index. */
const enum Access {
  Number,
  Bool,
  Value,
  /** A value whose length has a limit. */
  Sized,
}

function slotOf({ type, index }: NativeRegister): number {
  const sized = isContainer(type) || type.kind === 'string' || type.kind === 'text' || type.kind === 'name';
  const access =
    type.kind === 'bool' ? Access.Bool : isNumeric(type) ? Access.Number : sized ? Access.Sized : Access.Value;
  return (index << 2) | access;
}

function read(frame: Frame, slot: number): Value {
  if ((slot & 3) >= Access.Value) return frame.values[slot >> 2]!;
  return (slot & 3) === Access.Bool ? frame.numbers[slot >> 2] !== 0 : frame.numbers[slot >> 2]!;
}

function write(frame: Frame, slot: number, value: Value): void {
  if ((slot & 3) < Access.Value) frame.numbers[slot >> 2] = Number(value);
  else frame.values[slot >> 2] = value;
  if ((slot & 3) !== Access.Sized) return;
  if (typeof value === 'string') checkStringLength(frame, value.length);
  else {
    checkContainerLength(frame, lengthOf(value));
    frame.spend(lengthOf(value));
  }
}

export function lengthOf(container: Value): number {
  return Array.isArray(container) ? container.length : (container as SetValue).size;
}

/** Results are checked for every node. One that could build something huge in a single call checks beforehand. */
export function checkStringLength(call: Call, length: number): void {
  if (length <= MAX_STRING_LENGTH) return;
  call.fail(
    `A string grew past ${MAX_STRING_LENGTH.toLocaleString('en-US')} characters. Check the loop that adds to it.`,
  );
}

export function checkContainerLength(call: Call, length: number): void {
  if (length <= MAX_CONTAINER_LENGTH) return;
  call.fail(
    `An array, set or map grew past ${MAX_CONTAINER_LENGTH.toLocaleString('en-US')} items. Check the loop that adds to it.`,
  );
}

type Run = (...args: (Value | Frame)[]) => Value;

/** `outputs` is one register for a function that returns a value, and a list for one that returns a list. */
export function bindNative(
  native: NativeRun,
  inputs: readonly NativeRegister[],
  outputs: NativeRegister | readonly NativeRegister[],
): NativeStep {
  const run = native as Run;
  const slots = inputs.map(slotOf);
  if (!('length' in outputs)) return bindSingle(run, slots, slotOf(outputs));
  const call = bindInputs(run, slots);
  if (outputs.length === 0) return call;
  const results = outputs.map(slotOf);
  return (frame) => {
    const values = call(frame) as Value[];
    for (let i = 0; i < results.length; i++) write(frame, results[i]!, values[i]!);
  };
}

/** Most nodes have one output and few inputs, and spelling those out saves them a call. */
function bindSingle(run: Run, slots: readonly number[], out: number): NativeStep {
  const [a = 0, b = 0, c = 0] = slots;
  if (slots.length === 1) return (f) => write(f, out, run(read(f, a), f));
  if (slots.length === 2) return (f) => write(f, out, run(read(f, a), read(f, b), f));
  if (slots.length === 3) return (f) => write(f, out, run(read(f, a), read(f, b), read(f, c), f));
  const call = bindInputs(run, slots);
  return (f) => write(f, out, call(f));
}

function bindInputs(run: Run, slots: readonly number[]): (frame: Frame) => Value {
  const [a = 0, b = 0, c = 0, d = 0] = slots;
  if (slots.length === 0) return run;
  if (slots.length === 1) return (f) => run(read(f, a), f);
  if (slots.length === 2) return (f) => run(read(f, a), read(f, b), f);
  if (slots.length === 3) return (f) => run(read(f, a), read(f, b), read(f, c), f);
  if (slots.length === 4) return (f) => run(read(f, a), read(f, b), read(f, c), read(f, d), f);
  return (f) => run(...slots.map((slot) => read(f, slot)), f);
}
