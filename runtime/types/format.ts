// Values as text, spelled as Unreal's To String nodes spell them.
import { formatDate, formatTimespan } from '../math/date-time.ts';
import type { Rotator } from '../math/types.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { StructType, Type } from './type.ts';
import type { Delegate, MapValue, SetValue, StructValue, Value } from './value.ts';

export function formatValue(type: Type, value: Value): string {
  switch (type.kind) {
    case 'float':
      return formatFloat(value as number);
    case 'struct':
      return formatStruct(type, value as StructValue);
    case 'object':
      return value === null || (value as WorldObject).destroyed ? 'None' : (value as WorldObject).name;
    case 'delegate':
      return value === null ? 'None' : `${(value as Delegate).object.name}.${(value as Delegate).method}`;
    case 'array':
    case 'set':
      return `(${Array.from((value as Value[] | SetValue).values(), (item) => formatValue(type.item, item)).join(',')})`;
    case 'map': {
      const entries = Array.from((value as MapValue).values());
      return `(${entries.map(([key, item]) => `(${formatValue(type.key, key)}, ${formatValue(type.value, item)})`).join(',')})`;
    }
    default:
      return String(value ?? 'None');
  }
}

/** Six decimals, with trailing zeros trimmed to one. */
export function formatFloat(value: number): string {
  return fixed(value, 6).replace(/(\.\d+?)0+$/, '$1');
}

/** Like C's `%.Nf`, except that what rounds to zero has no sign. */
export function fixed(value: number, decimals: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  // From here on toFixed would use an exponent.
  if (Math.abs(value) >= 1e21) return `${BigInt(value)}${(0).toFixed(decimals).slice(1)}`;
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text;
}

function formatStruct(type: StructType, value: StructValue): string {
  const components = (decimals: number): string[] =>
    type.fields.map(({ name }) => `${name}=${fixed(value[name] as number, decimals)}`);
  switch (type.id) {
    case 'vector':
    case 'vector2d':
    case 'vector4':
      return components(3).join(' ');
    case 'quat':
      return components(9).join(' ');
    case 'color':
      return `(${components(6).join(',')})`;
    case 'rotator': {
      const { Pitch, Yaw, Roll } = value as Rotator;
      return `P=${fixed(Pitch, 6)} Y=${fixed(Yaw, 6)} R=${fixed(Roll, 6)}`;
    }
    case 'DateTime':
      return formatDate(value.Ticks as bigint);
    case 'Timespan':
      return formatTimespan(value.Ticks as bigint);
    case 'transform': {
      const [location, rotation, scale] = type.fields.map((field) => formatValue(field.type, value[field.name]!));
      return `Translation: ${location} Rotation: ${rotation} Scale: ${scale}`;
    }
    default:
      return `(${type.fields.map((field) => `${field.name}=${formatValue(field.type, value[field.name]!)}`).join(',')})`;
  }
}
