// Optimizes a routine's blocks, gives its registers their indexes, and writes the bytecode.
import type { Wildcards } from '../types/fit.ts';
import type { Value } from '../types/value.ts';
import { bindNative } from '../vm/natives.ts';
import { Op } from '../vm/opcodes.ts';
import type { Method, NativeStep, Origin, Routine } from '../vm/program.ts';
import type { Block, Callee, EntryBlock, Field, Instruction, Native, Register } from './ir.ts';
import { resolveFlowStack } from './optimize/flow-stack.ts';
import { layOut } from './optimize/layout.ts';
import { optimizeRegisters } from './optimize/registers.ts';

/** How a routine's calls find their methods. */
export interface Linker {
  /** A method's place in every class's method table. */
  methodId(name: string): number;
  /** Calls `found` with one class's version of a method, once every routine is assembled. */
  later(callee: Required<Pick<Callee, 'class' | 'method'>>, found: (method: Method) => void): void;
}

export function assemble(entries: readonly EntryBlock[], index: number, linker: Linker): Map<string, Method> {
  for (const { inputs } of entries) for (const input of inputs) input.escapes = true;
  resolveFlowStack(entries);
  const blocks = layOut(entries);
  optimizeRegisters(blocks);
  const routine = new Assembler(linker).write(entries, blocks, index);
  return new Map(
    entries.map(({ method, block, inputs, outputs }) => [
      method,
      { routine, entry: block.address, inputs: inputs.map((input) => input.type), outputs },
    ]),
  );
}

class Assembler {
  private readonly linker: Linker;
  private code = new Int32Array(64);
  private length = 0;
  private readonly origins: Origin[] = [];
  private readonly originStarts: number[] = [];
  private readonly numbers: number[] = [];
  private readonly values: Value[] = [];
  private readonly natives: NativeStep[] = [];
  private readonly wildcards: Wildcards[] = [];
  private readonly callees: Method[] = [];
  private calleeCount = 0;
  /** The words that are to hold a block's address. */
  private readonly references: [at: number, block: Block][] = [];

  constructor(linker: Linker) {
    this.linker = linker;
  }

  write(entries: readonly EntryBlock[], blocks: readonly Block[], index: number): Routine {
    for (const { inputs } of entries) this.placeInputs(inputs);
    blocks.forEach((block, i) => {
      block.address = this.length;
      for (const instruction of block.instructions) this.writeInstruction(instruction);
      this.writeExit(block, blocks[i + 1]);
    });
    for (const [at, block] of this.references) this.code[at] = block.address;
    const { natives, wildcards, callees, origins, values } = this;
    return {
      index,
      // The interpreter reads the word after each opcode before it looks at the opcode.
      code: this.code.slice(0, this.length + 1),
      originStarts: Int32Array.from(this.originStarts),
      numbers: Float64Array.from(this.numbers),
      values,
      natives,
      wildcards,
      callees,
      origins,
    };
  }

  /** Callers put inputs at the start of each bank, whichever way in they take. */
  private placeInputs(inputs: readonly Register[]): void {
    let [numbers, values] = [0, 0];
    for (const input of inputs) input.index = input.numeric ? numbers++ : values++;
    while (this.numbers.length < numbers) this.numbers.push(0);
    while (this.values.length < values) this.values.push(null);
  }

  private readonly indexOf = (register: Register): number => {
    if (register.index >= 0) return register.index;
    const count = register.numeric
      ? this.numbers.push(Number(register.value ?? 0))
      : this.values.push(register.value ?? null);
    return (register.index = count - 1);
  };

  private readonly taggedIndexOf = (register: Register): number =>
    this.indexOf(register) * 2 + (register.numeric ? 0 : 1);

  private put(origin: Origin, words: readonly number[]): void {
    if (origin !== this.origins.at(-1)) {
      this.origins.push(origin);
      this.originStarts.push(this.length);
    }
    if (this.length + words.length >= this.code.length) {
      const full = this.code;
      this.code = new Int32Array(2 * (this.length + words.length));
      this.code.set(full);
    }
    for (const word of words) this.code[this.length++] = word;
  }

  private writeInstruction({ op, inputs, outputs, origin, detail }: Instruction): void {
    if (op === Op.Call) return this.put(origin, this.callWords(detail as Callee, inputs, outputs));
    const registers = outputs.concat(inputs).map(this.indexOf);
    if (op !== Op.Native)
      return this.put(origin, detail ? [op, ...registers, (detail as Field).index] : [op, ...registers]);
    const { run, single, wildcards } = detail as Native;
    this.put(origin, [op, this.natives.length]);
    this.natives.push(bindNative(run, inputs, single ? outputs[0]! : outputs));
    this.wildcards.push(wildcards);
  }

  private callWords(
    { method, class: className, targeted }: Callee,
    inputs: readonly Register[],
    outputs: readonly Register[],
  ): number[] {
    // A method of one class is given as the complement of its place among the callees.
    const id = className === undefined ? this.linker.methodId(method) : ~this.calleeCount++;
    if (className !== undefined)
      this.linker.later({ class: className, method }, (found) => (this.callees[~id] = found));
    const passed = targeted ? inputs.slice(1) : inputs;
    const numbers = passed.filter((input) => input.numeric).map(this.indexOf);
    const values = passed.filter((input) => !input.numeric).map(this.indexOf);
    const target = targeted ? this.indexOf(inputs[0]!) : -1;
    return [
      Op.Call,
      id,
      target,
      numbers.length,
      values.length,
      outputs.length,
      ...numbers,
      ...values,
      ...outputs.map(this.taggedIndexOf),
    ];
  }

  private writeExit({ exit, origin }: Block, next: Block | undefined): void {
    if (exit.kind === 'pop') return this.put(origin, [Op.PopFlow]);
    if (exit.kind === 'return')
      return this.put(origin, [Op.Return, exit.inputs.length, ...exit.inputs.map(this.taggedIndexOf)]);
    if (exit.kind === 'push') this.writeWithAddress(origin, [Op.PushFlow], exit.resume);
    if (exit.kind === 'branch') {
      const test = [exit.op, ...exit.inputs.map(this.indexOf)];
      if (exit.otherwise.address >= 0) {
        // Only JumpBack counts a loop's passes, so a test that loops goes through one, placed after the other jump.
        this.put(origin, [...test, this.length + test.length + 3]);
        this.writeJump(exit.to);
        return this.writeJump(exit.otherwise);
      }
      this.writeWithAddress(origin, test, exit.otherwise);
    }
    if (exit.to !== next) this.writeJump(exit.to);
  }

  private writeJump(to: Block): void {
    this.writeWithAddress(to.origin, [to.address >= 0 ? Op.JumpBack : Op.Jump], to);
  }

  private writeWithAddress(origin: Origin, words: readonly number[], block: Block): void {
    this.put(origin, [...words, 0]);
    this.references.push([this.length - 1, block]);
  }
}
