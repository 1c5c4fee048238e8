import { bool, text } from '#runtime/declare/pins.ts';
import { nodeGroup } from '../math/node-group.ts';
import { LETTER_CHANGES, sameIgnoringCase, scanning } from '../string/letters.ts';

const { pure, operator } = nodeGroup('Utilities|Text', 'KismetTextLibrary');
const TEXT = text('InText');
const equality = { a: text, result: bool };

const TITLES = new Map([
  ['Trim', 'Trim Preceding'],
  ['TrimBothEnds', 'Trim Preceding and Trailing'],
  ['TrimTrailing', 'Trim Trailing'],
  ['ToUpper', 'to Upper'],
  ['ToLower', 'to Lower'],
]);

export const functions = [
  ...LETTER_CHANGES.map(({ name, description, change, unreal }) =>
    pure(`Text.${name}`, {
      title: `Text ${TITLES.get(name)}`,
      description,
      unreal: unreal.text,
      inputs: [TEXT],
      output: text(),
      run: (source, call) => change(scanning(source, call)),
    }),
  ),
  pure('Text.IsEmpty', {
    title: 'Text Is Empty',
    description: 'Whether text has no characters.',
    unreal: 'TextIsEmpty',
    inputs: [TEXT],
    output: bool(),
    run: (source) => source === '',
  }),
  pure('Text.GetEmpty', {
    title: 'Get Empty Text',
    description: 'Text with no characters.',
    unreal: 'GetEmptyText',
    output: text(),
    run: () => '',
  }),
  operator('Text.Equal', {
    ...equality,
    title: 'Equal Exactly (Text)',
    description: 'Whether two texts are the same, letter case included.',
    keywords: '== exactly',
    unreal: 'EqualEqual_TextText',
    operator: 'Equal',
    symbol: '===',
    run: (a, b, call) => a.length === b.length && scanning(a, call) === b,
  }),
  operator('Text.NotEqual', {
    ...equality,
    title: 'Not Equal Exactly (Text)',
    description: 'Whether two texts differ, if only in letter case.',
    keywords: '!= exactly',
    unreal: 'NotEqual_TextText',
    operator: 'NotEqual',
    symbol: '!==',
    run: (a, b, call) => a.length !== b.length || scanning(a, call) !== b,
  }),
  operator('Text.EqualIgnoreCase', {
    ...equality,
    title: 'Equal, Case Insensitive (Text)',
    description: 'Whether two texts are the same apart from letter case.',
    unreal: 'EqualEqual_IgnoreCase_TextText',
    symbol: '==',
    run: sameIgnoringCase,
  }),
  operator('Text.NotEqualIgnoreCase', {
    ...equality,
    title: 'Not Equal, Case Insensitive (Text)',
    description: 'Whether two texts differ in more than letter case.',
    unreal: 'NotEqual_IgnoreCase_TextText',
    symbol: '!=',
    run: (a, b, call) => !sameIgnoringCase(a, b, call),
  }),
];
