// Passes that remove instructions by following registers.
import { Op } from '../../vm/opcodes.ts';
import type { Block, Field, Instruction, Register } from '../ir.ts';

/** More would save little, and each branch copies them. */
const MAX_KNOWN_FIELDS = 16;

/** These neither warn nor change anything, so they can go when nothing reads their result. */
const HARMLESS = new Set([
  Op.MoveNumber,
  Op.MoveValue,
  Op.LoadSelf,
  Op.LoadNumber,
  Op.LoadValue,
  Op.MakeVector,
  Op.VectorX,
  Op.VectorY,
  Op.VectorZ,
]);

/** For each test: the jump that does it too, and whether that takes its inputs the other way round. */
const TESTING_JUMPS = new Map<Op, [jump: Op, swapped?: boolean]>([
  [Op.Less, [Op.JumpUnlessLess]],
  [Op.LessEqual, [Op.JumpUnlessLessEqual]],
  [Op.Greater, [Op.JumpUnlessLess, true]],
  [Op.GreaterEqual, [Op.JumpUnlessLessEqual, true]],
  [Op.Equal, [Op.JumpUnlessEqual]],
  [Op.NotEqual, [Op.JumpUnlessNotEqual]],
  [Op.IsValid, [Op.JumpUnlessValid]],
]);

const INCREASES = new Map([
  [Op.AddInt, Op.IncreaseInt],
  [Op.AddFloat, Op.IncreaseFloat],
]);

export function optimizeRegisters(blocks: readonly Block[]): void {
  for (const block of blocks) {
    block.instructions = block.instructions.filter(
      (instruction) => !isStore(instruction) || (instruction.detail as Field).used,
    );
    for (const { outputs } of block.instructions) for (const output of outputs) output.writes++;
  }
  reuseLoads(blocks);
  for (const block of blocks) {
    for (const { inputs } of block.instructions) resolveAliases(inputs);
    if ('inputs' in block.exit) resolveAliases(block.exit.inputs);
  }
  for (const block of blocks.toReversed()) {
    fuseTest(block);
    removeNeedless(block);
    fuseIncreases(block);
  }
}

function isStore({ op }: Instruction): boolean {
  return op === Op.StoreNumber || op === Op.StoreValue;
}

/** Whether it has one value from where it is set to wherever it is read. */
function isSettled(register: Register): boolean {
  return register.writes <= 1 && !register.escapes;
}

/** Drops a load of something that a register is known to hold: a field that was just read or written, or a vector's part. */
function reuseLoads(blocks: readonly Block[]): void {
  const inherited = new Map<Block, Map<Field, Register>>();
  const vectorParts = new Map<Register, readonly Register[]>();
  for (const block of blocks) {
    const known = inherited.get(block) ?? new Map<Field, Register>();
    inherited.delete(block);
    block.instructions = block.instructions.filter((instruction) => {
      const { op, outputs, detail } = instruction;
      const inputs = instruction.inputs.map((input) => input.alias ?? input);
      const field = detail as Field;
      let same: Register | undefined;
      if (op === Op.LoadNumber || op === Op.LoadValue) {
        same = known.get(field);
        if (!same && known.size < MAX_KNOWN_FIELDS) known.set(field, outputs[0]!);
      } else if (isStore(instruction)) {
        known.delete(field);
        if (isSettled(inputs[0]!) && known.size < MAX_KNOWN_FIELDS) known.set(field, inputs[0]!);
      } else if (op === Op.StoreNumberOf || op === Op.StoreValueOf) known.delete(field);
      else if (op === Op.Native || op === Op.Call) known.clear();
      else if (op === Op.MakeVector && inputs.every(isSettled)) vectorParts.set(outputs[0]!, inputs);
      else if (op >= Op.VectorX && op <= Op.VectorZ) same = vectorParts.get(inputs[0]!)?.[op - Op.VectorX];
      if (same) outputs[0]!.alias = same;
      return !same;
    });
    const { exit } = block;
    if (exit.kind !== 'branch') continue;
    for (const next of [exit.to, exit.otherwise]) if (next.predecessors === 1) inherited.set(next, new Map(known));
  }
}

function resolveAliases(inputs: Register[]): void {
  for (let i = 0; i < inputs.length; i++) (inputs[i] = inputs[i]!.alias ?? inputs[i]!).reads++;
}

function fuseTest({ instructions, exit }: Block): void {
  const test = instructions.at(-1);
  const fused = test && TESTING_JUMPS.get(test.op);
  if (!fused || exit.kind !== 'branch' || exit.inputs[0] !== test.outputs[0] || exit.inputs[0]!.reads > 1) return;
  instructions.pop();
  exit.op = fused[0];
  exit.inputs = fused[1] ? test.inputs.toReversed() : test.inputs;
}

/** Drops results that nothing reads, and has an instruction write straight to where its result is next moved. */
function removeNeedless(block: Block): void {
  const kept: Instruction[] = [];
  for (const instruction of block.instructions.toReversed()) {
    const { op, inputs, outputs } = instruction;
    const [result] = outputs;
    const next = kept.at(-1);
    if (HARMLESS.has(op) && result!.reads === 0) {
      for (const input of inputs) input.reads--;
      continue;
    }
    const moved = (next?.op === Op.MoveNumber || next?.op === Op.MoveValue) && next.inputs[0] === result;
    if (moved && outputs.length === 1 && result!.reads === 1 && isSettled(result!))
      outputs[0] = kept.pop()!.outputs[0]!;
    kept.push(instruction);
  }
  block.instructions = kept.reverse();
}

/** Makes one instruction of a load, an addition and a store, as in every counter, score and clock. */
function fuseIncreases(block: Block): void {
  const kept: Instruction[] = [];
  for (const store of block.instructions) {
    const [load, add] = [kept.at(-2), kept.at(-1)];
    const op = add && INCREASES.get(add.op);
    const old = load?.op === Op.LoadNumber && load.detail === store.detail ? load.outputs[0]! : undefined;
    const adds =
      op !== undefined && old?.reads === 1 && add!.inputs.includes(old) && add!.outputs[0] === store.inputs[0];
    if (store.op !== Op.StoreNumber || !adds) kept.push(store);
    else
      kept.splice(-2, 2, { ...store, op, outputs: add!.outputs, inputs: add!.inputs.filter((input) => input !== old) });
  }
  block.instructions = kept;
}
