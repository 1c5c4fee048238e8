import type { Vector } from '../math/types.ts';
import type { StructValue, Value } from '../types/value.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { Frame } from './frame.ts';
import type { Machine } from './machine.ts';
import { Op } from './opcodes.ts';

/**
 * Runs from `pc` until `base` returns, and gives the address of that `Return`.
 * Calls between graphs switch frames inside this loop and use no JavaScript stack.
 *
 * It is one long function on purpose: its locals stay in machine registers only while nothing closes over them.
 */
export function interpret(machine: Machine, base: Frame, pc: number): number {
  let frame = base;
  // The outer loop goes round once for each call and return, so the inner one can treat the frame as fixed.
  frames: for (;;) {
    const { numbers: n, values: v, self, routine } = frame;
    const { code } = routine;
    const { numbers: fields } = self;
    // Tells the JIT that the address is always a small integer.
    pc |= 0;
    for (;;) {
      const a = code[pc + 1]!;
      switch (code[pc] as Op) {
        case Op.Jump:
          pc = a;
          break;
        case Op.JumpBack:
          if (--machine.budget < 0) failLoop(machine, frame, pc);
          pc = a;
          break;
        case Op.JumpUnless:
          pc = n[a] !== 0 ? pc + 3 : code[pc + 2]!;
          break;
        case Op.JumpUnlessLess:
          pc = n[a]! < n[code[pc + 2]!]! ? pc + 4 : code[pc + 3]!;
          break;
        case Op.JumpUnlessLessEqual:
          pc = n[a]! <= n[code[pc + 2]!]! ? pc + 4 : code[pc + 3]!;
          break;
        case Op.JumpUnlessEqual:
          pc = n[a] === n[code[pc + 2]!] ? pc + 4 : code[pc + 3]!;
          break;
        case Op.JumpUnlessNotEqual:
          pc = n[a] !== n[code[pc + 2]!] ? pc + 4 : code[pc + 3]!;
          break;
        case Op.JumpUnlessValid:
          pc = v[a] !== null && !(v[a] as WorldObject).destroyed ? pc + 3 : code[pc + 2]!;
          break;
        case Op.PushFlow:
          machine.flow.push(a);
          pc += 2;
          break;
        case Op.PopFlow:
          if (--machine.budget < 0) failLoop(machine, frame, pc);
          pc = machine.flow.pop()! | 0;
          break;

        case Op.Call: {
          if (--machine.budget < 0) failLoop(machine, frame, pc);
          const target = code[pc + 2]! < 0 ? self : (v[code[pc + 2]!] as WorldObject);
          const method = a < 0 ? routine.callees[~a]! : target.class.methodTable[a]!;
          frame.pc = pc;
          const callee = machine.enter(method.routine, target);
          let next = pc + 6;
          for (let i = 0, count = code[pc + 3]!; i < count; i++) callee.numbers[i] = n[code[next++]!]!;
          for (let i = 0, count = code[pc + 4]!; i < count; i++) callee.values[i] = v[code[next++]!]!;
          frame.resume = next + code[pc + 5]!;
          frame = callee;
          pc = method.entry;
          continue frames;
        }
        case Op.Return: {
          if (frame === base) return pc;
          const caller = frame.link!;
          const outputs = caller.resume - a;
          for (let i = 0; i < a; i++) {
            const from = code[pc + 2 + i]!;
            const to = caller.routine.code[outputs + i]! >> 1;
            if (from & 1) caller.values[to] = v[from >> 1]!;
            else caller.numbers[to] = n[from >> 1]!;
          }
          machine.leave(frame);
          frame = caller;
          pc = caller.resume;
          continue frames;
        }
        case Op.Native:
          frame.pc = pc;
          routine.natives[a]!(frame);
          pc += 2;
          break;

        case Op.MoveNumber:
          n[a] = n[code[pc + 2]!]!;
          pc += 3;
          break;
        case Op.MoveValue:
          v[a] = v[code[pc + 2]!]!;
          pc += 3;
          break;
        case Op.LoadSelf:
          v[a] = self;
          pc += 2;
          break;
        case Op.LoadNumber:
          n[a] = fields[code[pc + 2]!]!;
          pc += 3;
          break;
        case Op.LoadValue:
          v[a] = self.values[code[pc + 2]!]!;
          pc += 3;
          break;
        case Op.StoreNumber:
          fields[code[pc + 2]!] = n[a]!;
          pc += 3;
          break;
        case Op.StoreValue:
          self.values[code[pc + 2]!] = v[a]!;
          pc += 3;
          break;
        case Op.IncreaseInt: {
          const field = code[pc + 3]!;
          n[a] = fields[field] = (fields[field]! + n[code[pc + 2]!]!) | 0;
          pc += 4;
          break;
        }
        case Op.IncreaseFloat:
          n[a] = fields[code[pc + 3]!]! += n[code[pc + 2]!]!;
          pc += 4;
          break;
        case Op.LoadNumberOf:
          n[a] = (v[code[pc + 2]!] as WorldObject).numbers[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.LoadValueOf:
          v[a] = (v[code[pc + 2]!] as WorldObject).values[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.StoreNumberOf:
          (v[a] as WorldObject).numbers[code[pc + 3]!] = n[code[pc + 2]!]!;
          pc += 4;
          break;
        case Op.StoreValueOf:
          (v[a] as WorldObject).values[code[pc + 3]!] = v[code[pc + 2]!]!;
          pc += 4;
          break;
        case Op.MemberNumber:
          n[a] = Number((v[code[pc + 2]!] as StructValue)[v[code[pc + 3]!] as string]);
          pc += 4;
          break;
        case Op.MemberValue:
          v[a] = (v[code[pc + 2]!] as StructValue)[v[code[pc + 3]!] as string]!;
          pc += 4;
          break;

        case Op.AddInt:
          n[a] = (n[code[pc + 2]!]! + n[code[pc + 3]!]!) | 0;
          pc += 4;
          break;
        case Op.SubtractInt:
          n[a] = (n[code[pc + 2]!]! - n[code[pc + 3]!]!) | 0;
          pc += 4;
          break;
        case Op.MultiplyInt:
          n[a] = Math.imul(n[code[pc + 2]!]!, n[code[pc + 3]!]!);
          pc += 4;
          break;
        case Op.DivideInt:
          n[a] = n[code[pc + 3]!] === 0 ? divideByZero(frame, pc) : (n[code[pc + 2]!]! / n[code[pc + 3]!]!) | 0;
          pc += 4;
          break;
        case Op.ModuloInt:
          n[a] =
            n[code[pc + 3]!] === 0 ? divideByZero(frame, pc) : ((n[code[pc + 2]!]! | 0) % (n[code[pc + 3]!]! | 0)) | 0;
          pc += 4;
          break;
        case Op.AddFloat:
          n[a] = n[code[pc + 2]!]! + n[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.SubtractFloat:
          n[a] = n[code[pc + 2]!]! - n[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.MultiplyFloat:
          n[a] = n[code[pc + 2]!]! * n[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.DivideFloat:
          n[a] = n[code[pc + 3]!] === 0 ? divideByZero(frame, pc) : n[code[pc + 2]!]! / n[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.SquareRoot:
          n[a] = Math.sqrt(n[code[pc + 2]!]!);
          pc += 3;
          break;

        case Op.Less:
          n[a] = n[code[pc + 2]!]! < n[code[pc + 3]!]! ? 1 : 0;
          pc += 4;
          break;
        case Op.LessEqual:
          n[a] = n[code[pc + 2]!]! <= n[code[pc + 3]!]! ? 1 : 0;
          pc += 4;
          break;
        case Op.Greater:
          n[a] = n[code[pc + 2]!]! > n[code[pc + 3]!]! ? 1 : 0;
          pc += 4;
          break;
        case Op.GreaterEqual:
          n[a] = n[code[pc + 2]!]! >= n[code[pc + 3]!]! ? 1 : 0;
          pc += 4;
          break;
        case Op.Equal:
          n[a] = n[code[pc + 2]!] === n[code[pc + 3]!] ? 1 : 0;
          pc += 4;
          break;
        case Op.NotEqual:
          n[a] = n[code[pc + 2]!] !== n[code[pc + 3]!] ? 1 : 0;
          pc += 4;
          break;
        case Op.And:
          n[a] = n[code[pc + 2]!]! & n[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.Or:
          n[a] = n[code[pc + 2]!]! | n[code[pc + 3]!]!;
          pc += 4;
          break;
        case Op.Not:
          n[a] = 1 - n[code[pc + 2]!]!;
          pc += 3;
          break;
        case Op.SameValue:
          n[a] = v[code[pc + 2]!] === v[code[pc + 3]!] ? 1 : 0;
          pc += 4;
          break;
        case Op.IsValid:
          n[a] = (v[code[pc + 2]!] as WorldObject | null)?.destroyed === false ? 1 : 0;
          pc += 3;
          break;

        case Op.ArrayLength:
          n[a] = (v[code[pc + 2]!] as Value[]).length;
          pc += 3;
          break;
        case Op.ItemNumber: {
          const array = v[code[pc + 2]!] as Value[];
          const index = n[code[pc + 3]!]! | 0;
          if (index >= 0 && index < array.length) n[a] = Number(array[index]);
          else n[a] = n[outOfRange(frame, pc, array, index)]!;
          pc += 5;
          break;
        }
        case Op.ItemValue: {
          const array = v[code[pc + 2]!] as Value[];
          const index = n[code[pc + 3]!]! | 0;
          v[a] = index >= 0 && index < array.length ? array[index]! : v[outOfRange(frame, pc, array, index)]!;
          pc += 5;
          break;
        }

        case Op.MakeVector:
          v[a] = { X: n[code[pc + 2]!]!, Y: n[code[pc + 3]!]!, Z: n[code[pc + 4]!]! };
          pc += 5;
          break;
        case Op.VectorX:
          n[a] = (v[code[pc + 2]!] as Vector).X;
          pc += 3;
          break;
        case Op.VectorY:
          n[a] = (v[code[pc + 2]!] as Vector).Y;
          pc += 3;
          break;
        case Op.VectorZ:
          n[a] = (v[code[pc + 2]!] as Vector).Z;
          pc += 3;
          break;
      }
    }
  }
}

function failLoop(machine: Machine, frame: Frame, pc: number): never {
  frame.pc = pc;
  machine.failLoop();
}

function divideByZero(frame: Frame, pc: number): number {
  frame.pc = pc;
  frame.warn('Divide by zero. The result is 0.');
  return 0;
}

/** Warns, and gives the register of the instruction's fallback. */
function outOfRange(frame: Frame, pc: number, array: readonly Value[], index: number): number {
  frame.pc = pc;
  frame.warn(outOfRangeMessage(index, array.length));
  return frame.routine.code[pc + 4]!;
}

export function outOfRangeMessage(index: number, length: number): string {
  return `Index ${index} is outside an array of length ${length}. Check it with Is Valid Index first.`;
}
