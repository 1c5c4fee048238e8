import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { problemsOf } from '#nodes/testing.ts';
import { rowNameFault } from '#runtime/data/table.ts';
import { formatProblem } from '#runtime/project/problem.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { completeLiteral } from '../literal-editing.ts';
import { writeTable } from '../tables/write-table.ts';
import { importFile } from './import-file.ts';

const struct = (fields) => ({ kind: 'struct', fields: Object.entries(fields).map(([name, type]) => ({ name, type })) });
const projectOf = (assets) => ({ format: 1, name: 'Test', assets });

function imported(contents, { file = 'DT_Items.csv', assets = {}, ...options } = {}) {
  const project = projectOf(assets);
  const source = { name: file, bytes: Buffer.from(contents) };
  const { value, problems } = importFile(source, { project, unreadable: [] }, options);
  const after = value && edited(project, value.edit);
  if (after) expect(problemsOf(after)).toEqual([]);
  return { assets: after?.assets, rows: after?.assets.DT_Items.rows, problems: problems.map(formatProblem) };
}

describe('the forms that spreadsheets save', () => {
  const CSV = 'Name,Title,Weight\nsword,Épée – 5 €,1234.5\naxe,"Axe, big",2\n';
  const ROWS = [
    { name: 'sword', values: { Title: 'Épée – 5 €', Weight: 1234.5 } },
    { name: 'axe', values: { Title: 'Axe, big', Weight: 2 } },
  ];
  const SEMICOLONS = 'Name;Title;Weight\nsword;Épée – 5 €;1.234,5\naxe;Axe, big;2\n';
  test.each([
    ['plain', CSV],
    ['a byte-order mark and CR LF', `\uFEFF${CSV.replaceAll('\n', '\r\n')}`],
    ['mixed line ends', CSV.replace('1234.5\n', '1234.5\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${CSV}`, 'utf16le')],
    ['UTF-16BE with tabs', Buffer.from(SEMICOLONS.replaceAll(';', '\t'), 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(CSV.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
    ['semicolons and decimal commas', SEMICOLONS],
    ['a sep line', `sep=;\n${SEMICOLONS}`],
    ['a title and empty rows', `Items, so far;;\n;;\n${SEMICOLONS.replace('\naxe', '\n\n;;\naxe')}`],
    ['empty columns', CSV.replace(/^(.+)$/gm, ',$1,,')],
    ['spaces after the commas', 'Name, Title, Weight\nsword, Épée – 5 €, "1,234.5"\naxe, "Axe, big", 2'],
    ["Unreal's key header", CSV.replace('Name', '---')],
  ])('%s', (_, contents) => expect(imported(contents).rows).toEqual(ROWS));

  test('a guess is told, and an option settles it', () => {
    const cyrillic = Buffer.from('Name,Title\na,\xcc\xe5\xf7\n', 'latin1');
    expect(imported(cyrillic).problems).toEqual([expect.stringMatching(/csv:2: The file is not Unicode/)]);
    expect(imported(cyrillic, { encoding: 'windows-1251' })).toMatchObject({
      rows: [{ values: { Title: 'Меч' } }],
      problems: [],
    });
    expect(imported('Name;Cost\na;1.250').problems).toEqual([expect.stringContaining('1.250 is read as 1.25.')]);
    expect(imported('Name;Cost\na;1.250', { decimal: 'comma' }).rows[0].values.Cost).toBe(1250);
    expect(imported('Name;Cost\na;1.250\nb;0,5').rows[0].values.Cost).toBe(1250);
  });
});

test.each([
  ['int', ['1', '-2', ''], [1, -2, undefined]],
  ['float', ['1.0', '２．５', '\u22123'], [1, 2.5, -3]],
  ['int64', ['9007199254740993'], ['9007199254740993']],
  ['bool', ['TRUE', 'false'], [true, false]],
  ['string', ['007', '8'], ['007', '8']],
  ['string', ['(optional)'], ['(optional)']],
  ['text', ['NSLOCTEXT("a", "b", "Say \\"hi\\"")', 'Plain'], ['Say "hi"', 'Plain']],
  ['vector', ['(X=1.0,Y=2,Z=3)'], [{ X: 1, Y: 2, Z: 3 }]],
  ['color', ['(B=0,G=0,R=255,A=255)'], [{ R: 1, G: 0, B: 0, A: 1 }]],
  [
    'transform',
    ['(Rotation=(X=0,Y=0,Z=0,W=1),Translation=(X=5),Scale3D=(Z=2))'],
    [{ Rotation: { Roll: expect.closeTo(0), Pitch: expect.closeTo(0), Yaw: 0 }, Location: { X: 5 }, Scale: { Z: 2 } }],
  ],
  ['int[]', ['(1,2)', '()'], [[1, 2], []]],
  ['map<string,int>', ['(("a b", 1))'], [[['a b', 1]]]],
  ['S_Items_Value[]', ['((Id=a,Say=INVTEXT("x, (y)")),(Id=b))'], [[{ Id: 'a', Say: 'x, (y)' }, { Id: 'b' }]]],
])('a column of %s is inferred from %j', (type, cells, values) => {
  const { assets, rows } = imported(Papa.unparse([['Name', 'Value'], ...cells.map((cell, i) => [`r${i}`, cell])]));
  expect(assets.S_Items.fields).toEqual([{ name: 'Value', type }]);
  expect(rows.map((row) => row.values?.Value)).toEqual(values);
});

const TYPES = {
  E_Kind: { kind: 'enum', entries: [{ name: 'Tool' }, { name: 'HeavyArmour' }] },
  T_Coin: { kind: 'texture', width: 1, height: 1, mediaType: 'image/png', data: '' },
  S_Item: struct({ Price: 'byte', Kind: 'E_Kind', Icon: 'Texture2D', At: 'vector' }),
};
const intoItem = { assets: TYPES, struct: 'S_Item' };

test("a chosen struct reads Unreal's spellings, and warns of what does not match", () => {
  const csv = `---,price,Kind_3_${'A'.repeat(32)},Icon,Note
a,1,E_Kind::Heavy Armour,Texture2D'/Game/UI/T_Coin.T_Coin',x
b,2,NewEnumerator0,Texture2D'/Game/T_Gem.T_Gem',y`;
  expect(imported(csv, intoItem)).toMatchObject({
    rows: [
      { values: { Price: 1, Kind: 'HeavyArmour', Icon: 'T_Coin' } },
      { values: { Price: 2, Kind: 'Tool', Icon: 'None' } },
    ],
    problems: [/left out: Note/, /their defaults: At/, /Row "b", column "Icon": .*T_Gem.* is not in this project/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  });
});

test('a slip in a column of numbers is pointed out', () => {
  expect(imported('Name,Cost\na,1\nb,2\nc,n/a').problems).toEqual([
    expect.stringContaining('a string because of "n/a"'),
  ]);
});

test('JSON rows are named by Name, by their first key or by a chosen one', () => {
  const json = '[{"Id":"a","Slot":"x","Cost":1.0,"Code":"12","Box":{"Size":2}},{"Id":"b","Slot":"y","Box":null}]';
  const { assets, rows } = imported(json, { file: 'DT_Items.json' });
  expect(assets.S_Items).toEqual(struct({ Slot: 'string', Cost: 'float', Code: 'string', Box: 'S_Items_Box' }));
  expect(rows[0]).toEqual({ name: 'a', values: { Slot: 'x', Cost: 1, Code: '12', Box: { Size: 2 } } });
  expect(imported(json, { file: 'DT_Items.json', key: 'slot' }).rows.map(({ name }) => name)).toEqual(['x', 'y']);
});

test.each([
  ['Name,Price\n\na,1\nb,dear', ':4: Row "b", column "Price": Expected a number, but found "dear".'],
  ['Name,Price\na,256', 'Row "a", column "Price": Expected a whole number from 0 to 255'],
  ['Name,Kind\na,Hat', 'column "Kind": Expected an entry of E_Kind (Tool, HeavyArmour)'],
  ['Name,At\na,"(X=1,Y=oops)"', 'column "At": Y: Expected a number'],
  ['Name,At\na,"(X=1"', 'column "At": A closing ) is missing'],
  [`Name,At\na,${'('.repeat(9999)}`, 'Brackets nest deeper than 64'],
  ['Name,Price\na,1\nA,2', ':3: Row "A", column "Name": This is a duplicate of the row name on line 2'],
  ['Name,Price\na,1\n,2', ':3: Row 2, column "Name": A row needs a name'],
  ['Name,Price,price\na,1,2', 'Column 3, "price", repeats an earlier one'],
  ['Name,At\na,(X=1,Y=2)', ':2: Row "a" has a value in column 3, which has no header'],
  ['Name,Price\na,"1\nb,2', ':2: A quoted cell of this row does not end properly'],
  ['Name,Other\na,1', 'No column is a field of S_Item'],
  ['\n\n', 'The file is empty'],
  [`Name${',C'.repeat(1000)}`, 'at most 1,000 columns'],
  [`Name,Price\n${'a,1\n'.repeat(100_001)}`, 'at most 100,000 rows'],
])('bad table %# is refused by its place', (csv, message) => {
  const { assets, problems } = imported(csv, intoItem);
  expect(assets).toBeUndefined();
  expect(problems).toContainEqual(expect.stringContaining(message));
});

test('an export holds no formula, and imports unchanged', () => {
  const pieces = [...'=+-@\'"\\,;|()\t\r\n é1', '1,5', '1.250', 'None', 'INVTEXT("a")', 'sep=;', '\uFEFF', '𝒳'];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
  const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
  const kind = fc.constantFrom('Tool', 'HeavyArmour');
  const part = fc.record({ 'A =b': text, Words: fc.array(text, { maxLength: 2 }), Kind: kind });
  const cells = {
    Name: ['string', text],
    '=Text': ['text', text],
    Tag: ['name', text],
    Float: ['float', fc.oneof(float, fc.constant(1.125))],
    Big: ['int64', fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(String)],
    Flag: ['bool', fc.boolean()],
    Class: ['class<Actor>', fc.constantFrom(null, 'Pawn')],
    Icon: ['Texture2D', fc.constantFrom('None', 'T_Coin')],
    Parts: ['S_Part[]', fc.array(part, { maxLength: 2 })],
    Map: ['map<string,float>', fc.uniqueArray(fc.tuple(text, float), { selector: ([key]) => key, maxLength: 2 })],
  };
  const column = (index) => Object.fromEntries(Object.entries(cells).map(([name, cell]) => [name, cell[index]]));
  const S_Part = struct({ 'A =b': 'string', Words: 'text[]', Kind: 'E_Kind' });
  const assets = { ...TYPES, S_Part, S_Row: struct(column(0)) };
  assets.S_Row.fields[0].default = 'Unnamed';
  const symbols = buildSymbols(projectOf(assets), library);
  const whole = (rows) => rows.map(({ name, values }) => [name, completeLiteral(symbols.type('S_Row'), values)]);
  const row = fc.record({ name: text.filter((name) => !rowNameFault(name)), values: fc.record(column(1)) });

  const property = fc.property(fc.uniqueArray(row, { selector: ({ name }) => name, maxLength: 4 }), (rows) => {
    for (const format of ['csv', 'json']) {
      const written = writeTable('DT_Items', { kind: 'table', struct: 'S_Row', rows }, symbols, format).value;
      const again = imported(written, { file: `DT_Items.${format}`, assets, struct: 'S_Row' });
      expect(whole(again.rows)).toEqual(whole(rows));
      if (format === 'json') continue;
      const shown = Papa.parse(written, { delimiter: ',', newline: '\n' }).data.flat();
      expect(shown.filter((cell) => /^(\s*[=+\-@]|[\t\r])/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 40 });
});

test.each([
  ['a,1,2\nb,2,2\nTotal,3,', ['DT_Items.csv:4', '"Total", looks like a row of totals']],
  ['a,1,0.1\nb,2,0.2\nc,4,0.4\nAll,7,0.7', ['"All", looks like a row of totals']],
  ['a,1,2\nb,n/a,2', ['Price holds numbers, but became a string', 'n/a']],
  ['a,1,2\nb,#N/A,2\nc,-,2', ['Price holds numbers, but became a string']],
  ['a,1,1\nb,2,2\nc,3,3', []],
  ['a,1,2\nTotal Recall,free,2', []],
])('totals and gaps among numbers are imported with a warning: %j', (lines, words) => {
  const { rows, problems } = imported(`Name,Price,Weight\n${lines}\n`);
  expect(rows).toHaveLength(lines.split('\n').length);
  expect(problems).toHaveLength(Math.min(words.length, 1));
  for (const word of words) expect(problems[0]).toContain(word);
});
