import { expect, test } from 'vitest';
import { beginPlay, blueprint, node, play, print, testProject } from '../testing.ts';

const E_Element = { kind: 'enum', bitmask: true, entries: ['Fire', 'Ice', 'Wind'].map((name) => ({ name })) };

test.each([
  ['Enum.Literal', { Enum: 'Ice' }, 'Ice'],
  ['Enum.ToInt', { Enum: 'Wind' }, '2'],
  ['Enum.ToName', { Enum: 'Wind' }, 'Wind'],
  ['Enum.FromInt', { Index: 1 }, 'Ice'],
  ['Enum.FromInt', { Index: 3 }, 'Fire E_Element has no entry number 3. The result is its first entry.'],
  ['Enum.Count', {}, '3'],
  ['Enum.MakeBitmask', { Bitmask: 5 }, '5'],
  ['Enum.HasFlag', { Bitmask: 5, Flag: 'Wind' }, 'true'],
  ['Enum.HasFlag', { Bitmask: 5, Flag: 'Ice' }, 'false'],
])('%s of %j gives %s', async (type, inputs, expected) => {
  const { prints, problems } = await play(
    testProject(blueprint({}, beginPlay(print(node(type, inputs, { enum: 'E_Element' })))), { E_Element }),
  );
  expect([...prints, ...problems.map(({ message }) => message)].join(' ')).toBe(expected);
});
