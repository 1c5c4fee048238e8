// For tests: tables of what nodes give, with inputs and outputs in the order of the pins.
import { expect, test } from 'vitest';
import { declaredShape } from '#runtime/analysis/shape.ts';
import { collectLibrary } from '#runtime/declare/library.ts';
import type { Json } from '#runtime/project/schema.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { library } from '../library.ts';
import { blueprint, node, outputsOf, testProject, type Input, type NodeRef } from '../testing.ts';

/** `expected` is a list for a node with several outputs. Only a row with a `warning` may warn. */
export type Row = readonly [type: string, inputs: readonly Input[], expected: unknown, warning?: string];

const scope = buildSymbols(testProject(blueprint({})), library).scope('BP_Test', 'EventGraph')!;

export const v = (X: number, Y: number, Z: number): Json => ({ X, Y, Z });
export const r = (Pitch: number, Yaw: number, Roll: number): Json => ({ Roll, Pitch, Yaw });

/** Stands for a number that is right to four decimals. Every number in a struct is taken so. */
export const about = (value: number): unknown => expect.closeTo(value, 4);

export function roughly(expected: unknown, inStruct = false): unknown {
  if (typeof expected === 'number' && inStruct) return about(expected);
  if (Array.isArray(expected)) return expected.map((item) => roughly(item));
  if (expected?.constructor !== Object) return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, item]) => [key, roughly(item, true)]));
}

/** A node with its data inputs given in order. */
export function nodeWith(type: string, ...inputs: Input[]): NodeRef {
  const pins = declaredShape({ type }, scope).inputs.filter((pin) => pin.type.kind !== 'exec');
  return node(type, Object.fromEntries(inputs.map((input, i) => [pins[i]!.name, input])));
}

/** Tests each row, and that the rows leave out no node that the modules export. */
export function testKnownValues(modules: readonly object[], rows: readonly Row[]): void {
  test.each(rows.map((row) => [row[0], row] as const))(
    '%s gives its known value (row %#)',
    (_, [type, inputs, expected, warning]) => {
      const { outputs, problems } = outputsOf(nodeWith(type, ...inputs));
      const values = Object.values(outputs);
      expect(values.length === 1 ? values[0] : values).toEqual(roughly(expected));
      expect([...new Set(problems.map(({ message }) => message))]).toEqual(
        warning ? [expect.stringContaining(warning)] : [],
      );
    },
  );

  test('every node has a row', () => {
    const types = modules.flatMap((module) => [...collectLibrary([module]).nodes.keys()]);
    expect(types.filter((type) => !rows.some((row) => row[0] === type))).toEqual([]);
  });
}
