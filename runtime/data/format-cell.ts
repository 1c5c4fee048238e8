// Literals in Unreal's cell syntax: `(X=1,Y=2)`, `(1,2,3)` and `((Key,1),(Other,2))`.
import type { Json } from '../project/schema.ts';
import { isContainer, type Type } from '../types/type.ts';

const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };

/** `literal` has every field spelled out. */
export function formatCell(type: Type, literal: Json): string {
  if (isContainer(type) && (literal as Json[]).length === 0) return '';
  return typeof literal === 'string' ? literal : formatPart(type, literal);
}

export function quoteText(text: string): string {
  return `"${text.replace(/["\\\n\r\t]/g, (character) => `\\${ESCAPES[character] ?? character}`)}"`;
}

function wordOrQuoted(text: string): string {
  return /^[\p{L}\p{N}_]+$/u.test(text) ? text : quoteText(text);
}

function formatPart(type: Type, literal: Json): string {
  const group = (parts: readonly string[]): string => `(${parts.join(',')})`;
  switch (type.kind) {
    case 'bool':
      return literal ? 'True' : 'False';
    case 'string':
    case 'name':
    case 'text':
      return quoteText(literal as string);
    case 'struct': {
      const fields = literal as Readonly<Record<string, Json>>;
      return group(type.fields.map((at) => `${wordOrQuoted(at.name)}=${formatPart(at.type, fields[at.name]!)}`));
    }
    case 'array':
    case 'set':
      return group((literal as Json[]).map((item) => formatPart(type.item, item)));
    case 'map':
      return group(
        (literal as [Json, Json][]).map(([key, value]) =>
          group([formatPart(type.key, key), formatPart(type.value, value)]),
        ),
      );
    default:
      return typeof literal === 'string' ? wordOrQuoted(literal) : String(literal ?? 'None');
  }
}
