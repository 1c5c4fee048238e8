import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import {
  beginPlay,
  blueprint,
  call,
  functionGraph,
  get,
  node,
  play,
  print,
  problemsOf,
  set,
  testProject,
} from '#nodes/testing.ts';
import { hasErrors } from '#runtime/project/problem.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { applyEdit, edited } from '../edit.ts';
import { findReferences } from './find-mentions.ts';
import { renameAsset, renameSymbol } from './rename.ts';

function symbolsIn(project) {
  const { classes, structs, enums, scope } = buildSymbols(project, library);
  const members = [...classes.values()].flatMap((info) =>
    [info.variables, info.functions, info.macros, info.dispatchers].flatMap((map) => [...map.values()]),
  );
  const locals = Object.entries(project.assets).flatMap(([name, asset]) =>
    Object.keys(asset.graphs ?? {}).flatMap((graph) => scope(name, graph).locals),
  );
  const all = [
    ...[...members, ...members.flatMap(({ inputs = [], outputs = [] }) => [...inputs, ...outputs]), ...locals].map(
      ({ symbol }) => symbol,
    ),
    ...[...structs.values()].flatMap(({ id, fields }) =>
      fields.map(({ name }) => ({ kind: 'field', asset: id, name })),
    ),
    ...[...enums.values()].flatMap(({ id, entries }) => entries.map((name) => ({ kind: 'entry', asset: id, name }))),
  ];
  return all.filter(({ asset, name }) => Object.hasOwn(project.assets, asset) && name !== 'ConstructionScript');
}

/** Renames every declaration and then every asset, one after another. */
function renameEverything(start) {
  let project = start;
  for (let i = 0; ; i++) {
    const symbol = symbolsIn(project).find(({ name }) => !name.startsWith('新 '));
    if (!symbol) break;
    project = edited(project, renameSymbol(symbol, `新 ${i}`));
  }
  return edited(project, ...Object.keys(project.assets).map((asset, i) => renameAsset(asset, `Актив ${i}`)));
}

const shop = () => {
  const item = get('Item').splitPins({ outputs: ['Value', 'Value.Price'] });
  const choose = node('Flow.SwitchOnEnum', { Selection: item.out('Value.Kind') }, { enum: 'E_Kind' });
  const spawn = node('Actor.Spawn', { Stock: 4 }, { class: 'BP_Shop' });
  const lookUp = node('Map.Find', { Map: get('Prices'), Key: 'Rare' });
  const project = testProject(
    blueprint(
      {
        variables: [
          { name: 'Item', type: 'S_Item', default: { Kind: 'Rare', Price: { Gold: 3 } } },
          { name: 'Prices', type: 'map<E_Kind,S_Price>', default: [['Rare', { Gold: 9 }]] },
          { name: 'Open', type: 'bool' },
          { name: 'Shop', type: 'BP_Shop', editCondition: '!Open' },
          { name: 'Kind', type: 'class<Actor>', default: 'BP_Shop' },
        ],
      },
      beginPlay(
        print(item.out('Value.Price.Gold')),
        print(node('Struct.Break', { Struct: lookUp.out('Value') }, { struct: 'S_Price' }).out('Gold')),
        print(node('Variable.Get', { Target: get('Shop') }, { variable: 'Stock', class: 'BP_Shop' })),
        spawn,
        print(node('Variable.Get', { Target: spawn }, { variable: 'Stock', class: 'BP_Shop' })),
        choose.on('Rare', print('rare')),
      ),
    ),
    {
      E_Kind: { kind: 'enum', entries: [{ name: 'Plain' }, { name: 'Rare' }] },
      S_Price: { kind: 'struct', fields: [{ name: 'Gold', type: 'int' }] },
      S_Item: {
        kind: 'struct',
        fields: [
          { name: 'Kind', type: 'E_Kind' },
          { name: 'Price', type: 'S_Price' },
        ],
      },
      BP_Till: blueprint(
        { parent: 'SceneComponent', variables: [{ name: 'Cash', type: 'int' }] },
        beginPlay(print(get('Cash'))),
      ),
      BP_Shop: blueprint({
        variables: [{ name: 'Stock', type: 'int', exposeOnSpawn: true, getter: 'Count' }],
        components: [
          { name: 'Till', type: 'BP_Till', values: { Cash: 5 } },
          { name: 'Drawer', type: 'SceneComponent', parent: 'Till' },
        ],
        graphs: {
          Count: functionGraph({ pure: true, outputs: [{ name: 'N', type: 'int' }] }, () => [
            node('Function.Return', { N: get('Stock') }),
          ]),
        },
      }),
    },
  );
  project.folders = { BP_Shop: 'Town' };
  project.assets.Main.actors = [
    { name: 'Test', class: 'BP_Test', values: { Shop: 'Corner' } },
    { name: 'Corner', class: 'BP_Shop', values: { Stock: 2, 'Till.Cash': 7 } },
  ];
  return project;
};

describe('renaming every declaration and asset leaves behaviour unchanged', () => {
  const folder = new URL('../../nodes/conformance/', import.meta.url);
  const cases = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.json'))
    .map((file) => [file, JSON.parse(readFileSync(new URL(file, folder), 'utf8'))])
    .filter(([, { exit }]) => !exit);

  test.each(cases)('%s', async (_, { project, frames, stdout }) => {
    expect((await play(renameEverything(project), { frames })).prints).toEqual(stdout);
  });

  test('through literals, split pins, components and placed actors', async () => {
    const renamed = renameEverything(shop());
    expect(problemsOf(renamed)).toEqual([]);
    expect((await play(renamed)).prints).toEqual(['3', '9', '2', '5', '4', 'rare', '7']);
    expect(JSON.stringify(renamed)).not.toMatch(/BP_|S_|E_|Gold|Rare|Stock|Till|Corner|Open|Count/);
    expect(Object.values(renamed.folders)).toEqual(['Town']);
  });
});

test('text that only looks like the name is left alone', async () => {
  const project = testProject(
    blueprint(
      { variables: [{ name: 'Word', type: 'string', default: 'BP_Test' }] },
      beginPlay(print('Word'), print(get('Word'))),
    ),
  );
  const renamed = edited(
    project,
    renameSymbol({ kind: 'variable', asset: 'BP_Test', name: 'Word' }, 'Text'),
    renameAsset('BP_Test', 'BP_New'),
  );
  expect((await play(renamed)).prints).toEqual(['Word', 'BP_Test']);
});

test('a variable is renamed inside a formula, but not to a name that a formula would misread', () => {
  const formula = node('Math.Expression', {}, { expression: 'max(Speed,x)*Speed + Speedy' });
  const project = testProject(blueprint({ variables: [{ name: 'Speed', type: 'float' }] }, beginPlay(print(formula))));
  const rename = (name) =>
    applyEdit(project, renameSymbol({ kind: 'variable', asset: 'BP_Test', name: 'Speed' }, name));
  expect(JSON.stringify(rename('Pace').project)).toContain('max(Pace,x)*Pace + Speedy');
  expect([rename('x').refusal, rename('Top Speed').refusal]).toEqual([
    expect.stringMatching(/already means/),
    expect.stringMatching(/would break/),
  ]);
});

describe('a rename is refused', () => {
  const project = testProject(
    blueprint(
      {
        variables: [
          { name: 'Health', type: 'int' },
          { name: 'Armour', type: 'int' },
        ],
        graphs: {
          Heal: functionGraph({ inputs: [{ name: 'Amount', type: 'int' }] }, () => [set('Health', get('Amount'))]),
        },
      },
      beginPlay(call('Heal')),
    ),
  );
  const health = { kind: 'variable', asset: 'BP_Test', name: 'Health' };
  const amount = { kind: 'input', asset: 'BP_Test', within: 'Heal', name: 'Amount' };

  test.each([
    ['to a name in use', renameSymbol(health, 'armour'), /already in use/],
    ['to a name with a dot', renameSymbol(health, 'a.b'), /dot/],
    ['when an input would hide the variable', renameSymbol(health, 'Amount'), /already means something else/],
    ['when the input would hide a variable', renameSymbol(amount, 'Health'), /already means something else/],
    ['when a pin would be there twice', renameSymbol(amount, 'Target'), /two pins named Target/],
    ['for something that is gone', renameSymbol({ ...health, name: 'Gone' }, 'New'), /no longer exists/],
    ['to the name of another asset', renameAsset('BP_Test', 'main'), /already an asset/],
  ])('%s', (_, edit, reason) => {
    expect(hasErrors(problemsOf(project))).toBe(false);
    expect(applyEdit(project, edit).refusal).toMatch(reason);
  });
});

test('references list each use once, and not the declaration', () => {
  const project = shop();
  const places = findReferences(project, buildSymbols(project, library), {
    kind: 'variable',
    asset: 'BP_Shop',
    name: 'Stock',
  });
  expect(
    places.map(({ asset, graph, member, title }) => [asset, graph ?? member, title].join(' ').trim()).toSorted(),
  ).toEqual([
    'BP_Shop Count Stock',
    'BP_Test EventGraph Spawn Actor BP_Shop',
    'BP_Test EventGraph Stock',
    'BP_Test EventGraph Stock',
    'Main Corner',
  ]);
});
