// A routine between lowering and assembly: blocks of instructions over an unlimited supply of registers.
import type { Wildcards } from '../types/fit.ts';
import { isNumeric, type Type } from '../types/type.ts';
import type { Value } from '../types/value.ts';
import type { NativeRun } from '../vm/natives.ts';
import type { Op } from '../vm/opcodes.ts';
import type { Origin } from '../vm/program.ts';

export class Register {
  readonly type: Type;
  readonly numeric: boolean;
  /** Set by the assembler, except for inputs, which lie at the start of their bank. */
  index = -1;
  /** For a constant. */
  value: Value | undefined = undefined;
  /** It can change where no instruction shows it: it is an input, or was passed by reference. */
  escapes = false;
  /** Counted by the optimizer. */
  reads = 0;
  writes = 0;
  /** The register that the optimizer found to hold the same value. */
  alias: Register | undefined = undefined;

  constructor(type: Type) {
    this.type = type;
    this.numeric = isNumeric(type);
  }

  /** Lets a register stand wherever an `Operand` may. */
  load(): Register {
    return this;
  }
}

/** A field of an object. Its index is set once every class is lowered, since event graphs add fields of their own. */
export interface Field {
  readonly name: string;
  readonly type: Type;
  index: number;
  /** Whether anything reads it. What an event graph only ever writes is not kept. */
  used: boolean;
}

export interface Native {
  readonly run: NativeRun;
  /** It returns the value of its one output, not a list. */
  readonly single: boolean;
  readonly wildcards: Wildcards;
}

export interface Callee {
  readonly method: string;
  /** The class whose version runs. The target's own when left out. */
  readonly class?: string;
  /** Whether the first input is the target. Self is otherwise. */
  readonly targeted: boolean;
}

export interface Instruction {
  readonly op: Op;
  readonly outputs: Register[];
  readonly inputs: Register[];
  readonly origin: Origin;
  /** A `Field` for loads and stores, a `Native` for `Op.Native`, a `Callee` for `Op.Call`. */
  readonly detail: Field | Native | Callee | undefined;
}

export type Exit =
  | { readonly kind: 'jump'; to: Block }
  /** `op` is one of the `JumpUnless` family. */
  | { readonly kind: 'branch'; op: Op; inputs: Register[]; to: Block; otherwise: Block }
  /** Goes to `to`, and to `resume` when that chain ends with a `pop`. */
  | { readonly kind: 'push'; to: Block; resume: Block }
  | { readonly kind: 'pop' }
  | { readonly kind: 'return'; inputs: Register[] };

export const POP: Exit = { kind: 'pop' };

export class Block {
  readonly origin: Origin;
  instructions: Instruction[] = [];
  exit: Exit = POP;
  /** Set by the assembler. */
  address = -1;
  // The optimizer keeps its notes here, since looking up each block of a large routine in a map is slow.
  /** What is on top of the flow stack when it runs: where to resume, nothing yet, or one of several things. */
  top: Block | 'empty' | 'varies' | undefined = undefined;
  /** For an empty block: where its jump leads in the end. */
  shortcut: Block | undefined = undefined;
  ordered: boolean | undefined = undefined;
  /** An entry counts as one. A block that was joined to the one before it has none. */
  predecessors = 0;

  constructor(origin: Origin) {
    this.origin = origin;
  }
}

export interface EntryBlock {
  readonly method: string;
  block: Block;
  readonly inputs: readonly Register[];
  readonly outputs: readonly Type[];
}

export function successorsOf({ exit }: Block): Block[] {
  if (exit.kind === 'jump') return [exit.to];
  if (exit.kind === 'branch') return [exit.to, exit.otherwise];
  return exit.kind === 'push' ? [exit.to, exit.resume] : [];
}
