import type { NativeFunction } from '../declare/class.ts';
import type { Pin } from '../declare/pins.ts';
import type { ParameterInfo } from '../symbols/members.ts';
import type { Value } from '../types/value.ts';
import type { WorldObject } from './world-object.ts';

const typesOf = (parameters: readonly ParameterInfo[]): string =>
  parameters.map(({ type, spec }) => `${spec.byRef ? 'ref ' : ''}${type.id}`).join(', ');
const wantedTypes = (pins: readonly Pin[]): string => pins.map(({ type }) => type).join(', ');

/** What the object's Blueprint answers in the engine's place. Undefined if it has no such function. */
export function askOverride(
  object: WorldObject,
  { name, inputs, output }: NativeFunction,
  ...args: Value[]
): Value | undefined {
  const own = object.class.info.functions.get(name);
  if (!own) return undefined;
  const [takes, gives] = [wantedTypes(inputs), wantedTypes([output])];
  if (typesOf(own.inputs) === takes && typesOf(own.outputs) === gives) return object.call(name, ...args)?.[0];
  const message = `${name} was not called, since it must take (${takes}) and give (${gives}). Match that, or rename it.`;
  object.world.report({ severity: 'warning', asset: own.owner.name, graph: own.graph, message });
  return undefined;
}
