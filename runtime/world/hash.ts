const Tag = { absent: 1, boolean: 2, number: 3, bigint: 4, string: 5, list: 6, record: 7 } as const;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/** Sixteen hex digits for plain data. Equal contents give equal hashes, whatever is shared. It is not cryptographic. */
export function hashData(data: unknown): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;

  function mix(word: number): void {
    low = Math.imul(low ^ word, 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high ^ word, 0xc2b2ae35) + low;
    high ^= high >>> 13;
  }

  function mixText(tag: number, text: string): void {
    mix(tag);
    mix(text.length);
    for (let index = 0; index < text.length; index++) mix(text.charCodeAt(index));
  }

  function mixNumber(number: number): void {
    // NaN has many bit patterns, and copying one may change it.
    if (Number.isNaN(number)) return mixText(Tag.number, 'NaN');
    float[0] = number;
    mix(Tag.number);
    mix(floatWords[0]!);
    mix(floatWords[1]!);
  }

  function mixList(tag: number, items: Iterable<unknown>): void {
    mix(tag);
    for (const item of items) visit(item);
    mix(-tag);
  }

  function visit(value: unknown): void {
    if (value === null || value === undefined) mix(Tag.absent);
    else if (typeof value === 'number') mixNumber(value);
    else if (typeof value === 'string') mixText(Tag.string, value);
    else if (typeof value === 'boolean') mix(value ? Tag.boolean : -Tag.boolean);
    else if (typeof value === 'bigint') mixText(Tag.bigint, String(value));
    else if (value instanceof Uint8Array) value.forEach(mix);
    else if (Symbol.iterator in (value as object)) mixList(Tag.list, value as Iterable<unknown>);
    else mixList(Tag.record, Object.entries(value));
  }

  visit(data);
  return [high, low].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}
