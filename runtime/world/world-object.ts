import type { ClassDeclaration } from '../declare/class.ts';
import { copyValue } from '../types/operations.ts';
import { isNumeric } from '../types/type.ts';
import { sameDelegate, type Delegate, type Value } from '../types/value.ts';
import type { Assignments, RuntimeClass } from '../vm/program.ts';
import type { World } from './world.ts';

export type NetRole = 'Authority' | 'AutonomousProxy' | 'SimulatedProxy';

/**
 * Anything that a graph can refer to. Every own field but `world` and `class` is simulation state,
 * so subclasses keep only plain data and references to other objects in theirs.
 */
export class WorldObject {
  static readonly declaration: ClassDeclaration = {
    name: 'Object',
    description: 'Holds variables and functions, and has no place in the level.',
    unreal: 'Object',
    blueprintable: true,
  };

  readonly world: World;
  readonly class: RuntimeClass;
  /** Unique in its world, and never used again. */
  readonly id: number;
  readonly name: string;
  /** Blueprint variables and what the event graphs remember: see `RuntimeClass.fields`. */
  readonly numbers: Float64Array;
  readonly values: Value[];
  /** The object that this one is a part of or was made for. */
  owner: WorldObject | null = null;
  role: NetRole = 'Authority';
  /** References to a destroyed object behave as None. */
  destroyed = false;
  /** Whether it is in a tick group. */
  ticking = false;

  constructor(world: World, runtimeClass: RuntimeClass, id: number, name: string) {
    this.world = world;
    this.class = runtimeClass;
    this.id = id;
    this.name = name;
    // Typed arrays are costly to make, and most components have no variables.
    this.numbers = runtimeClass.numbers.length > 0 ? runtimeClass.numbers.slice() : runtimeClass.numbers;
    this.values = runtimeClass.values.slice();
    for (const [field, { type, index }] of runtimeClass.fields) {
      // A dispatcher's list is replaced and never changed, so the class's empty one serves until something binds.
      if (isNumeric(type) || runtimeClass.info.dispatchers.has(field)) continue;
      this.values[index] = copyValue(type, this.values[index]!);
    }
    // A Blueprint may have used a property's name for a variable of another type.
    const builtIn = world.classNamed(runtimeClass.info.native.declaration.name).info.variables;
    for (const [property, value] of runtimeClass.properties) {
      this.properties[property] = copyValue(builtIn.get(property)!.type, value);
    }
  }

  private get properties(): Record<string, Value> {
    return this as unknown as Record<string, Value>;
  }

  isA(className: string): boolean {
    return this.class.info.ancestry.has(className);
  }

  /** Reads a variable or a built-in property. */
  get(variable: string): Value {
    const slot = this.class.fields.get(variable);
    if (!slot) return this.properties[variable]!;
    if (slot.type.kind === 'bool') return this.numbers[slot.index] !== 0;
    return isNumeric(slot.type) ? this.numbers[slot.index]! : this.values[slot.index]!;
  }

  /** Writes a variable or a built-in property. The object keeps the value itself, not a copy. */
  set(variable: string, value: Value): void {
    const slot = this.class.fields.get(variable);
    if (!slot) this.setProperty(variable, value);
    else if (isNumeric(slot.type)) this.numbers[slot.index] = Number(value);
    else this.values[slot.index] = value;
  }

  /** Writes a built-in property, even one whose name a Blueprint has taken for a variable. */
  setProperty(property: string, value: Value): void {
    this.properties[property] = value;
    this.propertyChanged(property);
  }

  /** Sets variables to copies of a template's values. */
  assign(values: Assignments): void {
    for (const [variable, value] of values) {
      this.set(variable, copyValue(this.class.info.variables.get(variable)!.type, value));
    }
  }

  /** Lets a subclass react after `set` has written one of its properties. */
  protected propertyChanged(_property: string): void {}

  /** Runs a function or an event if the class has it, and gives its outputs. */
  call(method: string, ...inputs: Value[]): readonly Value[] | undefined {
    const found = this.class.methods.get(method);
    return found && this.world.machine.invoke(this, found, inputs);
  }

  bind(dispatcher: string, listener: Delegate): void {
    const listeners = this.listeners(dispatcher);
    if (!listeners.some((other) => sameDelegate(other, listener))) this.set(dispatcher, [...listeners, listener]);
  }

  /** Removes one listener, or all of them. */
  unbind(dispatcher: string, listener?: Delegate): void {
    this.set(dispatcher, listener ? this.listeners(dispatcher).filter((other) => !sameDelegate(other, listener)) : []);
  }

  /** Calls those who listened when the call began, in the order in which they bound. */
  broadcast(dispatcher: string, ...inputs: Value[]): void {
    for (const listener of this.listeners(dispatcher)) callDelegate(listener, ...inputs);
  }

  /** Connects the class's bound events. The world calls this once the objects that they listen to exist. */
  bindEvents(): void {
    for (const { variable, dispatcher, method } of this.class.boundEvents) {
      (this.get(variable) as WorldObject | null)?.bind(dispatcher, { object: this, method });
    }
  }

  /** Binding replaces the list, so a broadcast that is under way keeps its own. */
  private listeners(dispatcher: string): Delegate[] {
    return (this.get(dispatcher) as Delegate[]).filter((listener) => !listener.object.destroyed);
  }
}

export function isValid<T extends WorldObject>(object: T | null): object is T {
  return object !== null && !object.destroyed;
}

/** Does nothing once the delegate's object is destroyed. */
export function callDelegate({ object, method }: Delegate, ...inputs: Value[]): void {
  if (!object.destroyed) object.call(method, ...inputs);
}
