// The things that a wire can carry at compile time: values, and the variables that hold them.
import type { VariableInfo } from '../symbols/members.ts';
import { makeStruct } from '../types/operations.ts';
import { isNumeric, STRING, unknownType, type StructField, type StructType, type Type } from '../types/type.ts';
import type { Reference, StructValue, Value } from '../types/value.ts';
import type { Call } from '../vm/call.ts';
import type { Frame } from '../vm/frame.ts';
import { outOfRangeMessage } from '../vm/interpreter.ts';
import { Op } from '../vm/opcodes.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { Emitter } from './emitter.ts';
import { Register, type Field } from './ir.ts';

export interface Operand {
  readonly type: Type;
  /** The name of the read-only variable that it is, or is a part of. */
  readonly readOnly?: string;
  /** Emits whatever reads the value now. */
  load(): Register;
}

/** An operand that can be written too. It is read when it is used, not when its node is lowered. */
export interface Storage extends Operand {
  /** Something must hear of each change, such as a setter, so a container in it is replaced and not changed in place. */
  readonly watched?: boolean;
  /** Keeps the value itself: `copy` it first unless nothing else holds it. */
  store(value: Register): void;
  /** A `Reference` to it, for passing by reference. */
  reference(): Register;
}

/** The type of registers that hold a `Reference`, or anything else that no pin can show. */
export const INTERNAL: Type = unknownType('internal', 'It has no type in graphs.');

export function isStorage(operand: Operand): operand is Storage {
  return 'store' in operand;
}

/** Lets `change` alter the container in a variable. */
export function changeContainer<T>(code: Emitter, variable: Storage, change: (container: Register) => T): T {
  if (!variable.watched) return change(variable.load());
  const container = code.copy(variable.load());
  const result = change(container);
  variable.store(container);
  return result;
}

function slotReference(type: Type, { numbers, values }: Frame | WorldObject, index: number): Reference {
  if (!isNumeric(type)) return { get: () => values[index]!, set: (value) => void (values[index] = value) };
  return {
    get: () => (type.kind === 'bool' ? numbers[index] !== 0 : numbers[index]!),
    set: (value) => void (numbers[index] = Number(value)),
  };
}

export function registerStorage(code: Emitter, register: Register): Storage {
  const { type } = register;
  return {
    type,
    load: () => register,
    store: (value) => code.move(register, value),
    reference() {
      register.escapes = true;
      return code.native((_: Value, frame: Frame) => slotReference(type, frame, register.index), [register], INTERNAL);
    },
  };
}

/** A variable that starts as a copy of the value. It serves where a node needs a variable and is wired to none. */
export function temporaryStorage(code: Emitter, type: Type, value: Register): Storage {
  const register = new Register(type);
  code.move(register, code.copy(value));
  return registerStorage(code, register);
}

/** A field of `object`, which must be valid, or of self. */
export function fieldStorage(code: Emitter, field: Field, object?: Register): Storage {
  const { type } = field;
  const [load, store] = isNumeric(type)
    ? object
      ? [Op.LoadNumberOf, Op.StoreNumberOf]
      : [Op.LoadNumber, Op.StoreNumber]
    : object
      ? [Op.LoadValueOf, Op.StoreValueOf]
      : [Op.LoadValue, Op.StoreValue];
  return {
    type,
    load() {
      field.used = true;
      const result = new Register(type);
      code.emit(load, [result], object ? [object] : [], field);
      return result;
    },
    store: (value) => code.emit(store, [], object ? [object, value] : [value], field),
    reference() {
      field.used = true;
      const owner = object ?? code.op(Op.LoadSelf, INTERNAL);
      return code.native((target: WorldObject) => slotReference(type, target, field.index), [owner], INTERNAL);
    },
  };
}

/** A built-in property of `object`, which must be valid, or of self. */
export function propertyStorage(code: Emitter, { name, type }: VariableInfo, object?: Register): Storage {
  const holder = (): Register => object ?? code.op(Op.LoadSelf, INTERNAL);
  const reference = (target: WorldObject): Reference => ({
    get: () => (target as unknown as StructValue)[name]!,
    set: (value) => target.setProperty(name, value),
  });
  return {
    type,
    watched: true,
    load: () => loadMember(code, holder(), name, type),
    store: (value) =>
      void code.native((target: WorldObject, next: Value) => target.setProperty(name, next), [holder(), value]),
    reference: () => code.native(reference, [holder()], INTERNAL),
  };
}

/** The variable behind a `Reference`. */
export function referencedStorage(code: Emitter, type: Type, reference: Register): Storage {
  return {
    type,
    load: () => code.native((variable: Reference) => variable.get(), [reference], type),
    store: (value) => void code.native((variable: Reference, next: Value) => variable.set(next), [reference, value]),
    reference: () => reference,
  };
}

const VECTOR_READERS = new Map([
  ['X', Op.VectorX],
  ['Y', Op.VectorY],
  ['Z', Op.VectorZ],
]);

function loadMember(code: Emitter, holder: Register, name: string, type: Type): Register {
  const reader = holder.type.id === 'vector' ? VECTOR_READERS.get(name) : undefined;
  if (reader !== undefined) return code.op(reader, type, holder);
  return code.op(isNumeric(type) ? Op.MemberNumber : Op.MemberValue, type, holder, code.constant(STRING, name));
}

/** One field of a struct. It can be written when the struct can, by replacing the struct. */
export function memberOperand(code: Emitter, struct: Operand, { name, type }: StructField): Operand {
  const load = (): Register => loadMember(code, struct.load(), name, type);
  if (!isStorage(struct)) return { type, load, readOnly: struct.readOnly };
  const { fields } = struct.type as StructType;
  const replaced = (whole: StructValue, next: Value): StructValue =>
    makeStruct(
      struct.type as StructType,
      fields.map((field) => (field.name === name ? next : whole[field.name]!)),
    );
  const reference = (whole: Reference<StructValue>): Reference => ({
    get: () => whole.get()[name]!,
    set: (next) => whole.set(replaced(whole.get(), next)),
  });
  const storage: Storage = {
    type,
    watched: struct.watched,
    load,
    store: (value) => struct.store(code.native(replaced, [struct.load(), value], struct.type)),
    reference: () => code.native(reference, [struct.reference()], INTERNAL),
  };
  return storage;
}

/** Makes a struct that shares its containers with `fields`, as the result of any pure node may. */
export function buildStruct(code: Emitter, type: StructType, fields: Register[]): Register {
  if (type.id === 'vector') return code.op(Op.MakeVector, type, ...fields);
  return code.native((...values: Value[]) => makeStruct(type, values.slice(0, -1)), fields, type);
}

export function loadItem(
  code: Emitter,
  type: Type,
  array: Register,
  index: Register,
  fallback = code.constant(type),
): Register {
  return code.op(isNumeric(type) ? Op.ItemNumber : Op.ItemValue, type, array, index, fallback);
}

/** One item of an array. Writing out of range warns and changes nothing. */
export function itemStorage(code: Emitter, type: Type, array: Storage, index: Register): Storage {
  const put = (items: Value[], at: number, next: Value, call: Call): void => {
    if (at >= 0 && at < items.length) items[at] = next;
    else call.warn(outOfRangeMessage(at, items.length));
  };
  const reference = (whole: Reference<Value[]>, at: number, fallback: Value, call: Call): Reference => ({
    get: () => whole.get()[at] ?? fallback,
    set(next) {
      const items = array.watched ? whole.get().slice() : whole.get();
      put(items, at, next, call);
      whole.set(items);
    },
  });
  // A copy, since whoever reads an item may change it.
  const fallback = (): Register => code.zeros([type])[0]!;
  return {
    type,
    watched: array.watched,
    load: () => loadItem(code, type, array.load(), index, fallback()),
    store: (value) => void changeContainer(code, array, (items) => code.native(put, [items, index, value])),
    reference: () => code.native(reference, [array.reference(), index, fallback()], INTERNAL),
  };
}
