// The constructs of the language, authored from a blank project by mouse and keyboard, and played.
import { newProject } from '#authoring/new-project.ts';
import { expect, test, type Wirework } from './fixture.ts';
import { Game } from './pages/game.ts';
import { GraphCanvas, type GraphNode } from './pages/graph.ts';
import { Scene } from './pages/scene.ts';
import { Workbench } from './pages/workbench.ts';

test.use({ viewport: { width: 1920, height: 1080 } });

async function openBlank(wirework: Wirework) {
  const { page } = await wirework.open({ project: newProject('Language') });
  const [editor, graph, game] = [new Workbench(page), new GraphCanvas(page), new Game(page)];
  const { content, details, myBlueprint } = editor;
  /** Moves an event to the top left corner, which leaves room for what follows it. */
  async function start(title: string, y = 60): Promise<GraphNode> {
    const node = graph.node(title);
    await graph.drag(await node.grip(), await graph.spot({ x: 120, y }));
    return node;
  }
  async function play(placed: string, ...lines: string[]): Promise<void> {
    await content.contextMenu(placed, 'Place in Level');
    await editor.press('Compile');
    await expect(editor.problems).toHaveCount(0);
    await game.play();
    await expect(game.log).toContainText(new RegExp(lines.join('.*'), 's'));
  }
  return { page, editor, graph, content, details, myBlueprint, start, play };
}

test('authors a struct, an enum, an interface, a child class and a dispatcher, and plays them', async ({
  wirework,
}) => {
  test.slow();
  const { editor, graph, content, details, myBlueprint, start, play } = await openBlank(wirework);
  await content.create('Enumeration', 'E_Rarity');
  for (const entry of ['Common', 'Rare']) await editor.typeEditor('E_Rarity').add('Entry', entry);

  await content.create('Structure', 'S_Loot');
  const title = await editor.typeEditor('S_Loot').add('Field', 'Title');
  await title.pick('Field Type', 'String');
  await title.type('Default Value', 'Stick');
  await (await editor.typeEditor('S_Loot').add('Field', 'Rarity')).pick('Field Type', 'E_Rarity');

  await content.create('Blueprint Interface', 'BPI_Usable');
  await (await editor.typeEditor('BPI_Usable').add('Function', 'Interact')).addParameter('Input', 'Who', 'String');

  // The parent answers the message by handing its loot to the dispatcher.
  await content.create('Blueprint Class', 'BP_Chest');
  await myBlueprint.add('Variable', 'Loot');
  await details.pick('Variable Type', 'S_Loot');
  await myBlueprint.add('Event Dispatcher', 'OnOpened');
  await details.addParameter('Input', 'Found', 'S_Loot');
  await editor.press('Class Settings');
  await details.choose('Add Interface', 'BPI_Usable');
  await myBlueprint.section('Interfaces').row('Interact').dblclick();
  const interact = await start('Event Interact');
  const greet = await graph.addFrom(interact.output('Then'), 'print string', { x: 300, y: 100 });
  await graph.wire(interact.output('Who'), greet.input('In String'));
  const call = await graph.addFrom(greet.output('Then'), 'call on opened', { x: 800, y: 100 });
  await graph.addFrom(call.input('Found'), 'get loot', { x: 760, y: 240 });

  // The child has better loot, listens to the dispatcher, and sends itself the message.
  await content.createChild('BP_Chest', 'BP_GoldChest');
  await editor.press('Class Defaults');
  await expect(details.field('Loot Title')).toHaveValue('Stick');
  await details.type('Loot Title', 'Crown');
  await details.pick('Loot Rarity', 'Rare');
  await myBlueprint.override('Event BeginPlay');
  const begin = await start('Event BeginPlay');
  const bind = await graph.addFrom(begin.output('Then'), 'bind event to on opened', { x: 340, y: 100 });
  const self = await graph.add('self', { x: 600, y: 200 });
  const message = await graph.addFrom(self.output('Self'), 'interact message', { x: 800, y: 140 });
  await graph.wire(bind.output('Then'), message.input('Exec'));
  await message.type('Who', 'Ada knocks');
  const opened = await graph.addFrom(bind.input('Event'), 'custom event', { x: 200, y: 320 });
  const loot = await graph.addFrom(opened.output('Found'), 'break', { x: 290, y: 480 });
  const rarity = await graph.addFrom(loot.output('Rarity'), 'switch', { x: 560, y: 400 });
  await graph.wire(opened.output('Then'), rarity.input('Exec'));
  const print = await graph.addFrom(rarity.output('Rare'), 'print string', { x: 860, y: 420 });
  await graph.wire(loot.output('Title'), print.input('In String'));

  await play('BP_GoldChest', 'Ada knocks', 'Crown');
});

test('authors a function library, a macro library with a wildcard and a component, and plays them', async ({
  wirework,
}) => {
  test.slow();
  const { page, graph, content, details, myBlueprint, start, play } = await openBlank(wirework);
  await content.create('Function Library', 'BFL_Words');
  await expect(myBlueprint.panel.getByRole('tree')).toHaveCount(2);
  await myBlueprint.rename('NewFunction', 'Shout');
  await details.checkbox('Pure').click();
  await details.addParameter('Input', 'Words', 'String');
  await details.addParameter('Output', 'Loud', 'String');
  const entry = await start('Shout');
  const upper = await graph.addFrom(entry.output('Words'), 'to upper', { x: 240, y: 240 });
  await graph.zoomToFit();
  await graph.wire(upper.output('Return Value'), graph.node('Return Node').input('Loud'));

  await content.create('Macro Library', 'BML_Flow', 'Object');
  await myBlueprint.rename('NewMacro', 'Relay');
  await details.addParameter('Input', 'Go', 'Exec');
  await details.addParameter('Input', 'Given', 'Wildcard');
  await details.addParameter('Output', 'Done', 'Exec');
  await details.addParameter('Output', 'Same', 'Wildcard');
  await graph.zoomToFit();
  await graph.wire(graph.node('Inputs').output('Go'), graph.node('Outputs').input('Done'));
  await graph.wire(graph.node('Inputs').output('Given'), graph.node('Outputs').input('Same'));

  await content.create('Blueprint Class', 'BPC_Crier', 'Actor Component');
  const begin = await start('Event BeginPlay');
  const relay = await graph.addFrom(begin.output('Then'), 'relay', { x: 500, y: 100 });
  const shout = await graph.add('shout', { x: 200, y: 170 });
  await shout.type('Words', 'hear ye');
  await graph.wire(shout.output('Loud'), relay.input('Given'));
  const print = await graph.addFrom(relay.output('Done'), 'print string', { x: 800, y: 100 });
  await graph.wire(relay.output('Same'), print.input('In String'));

  await content.create('Blueprint Class', 'BP_Herald');
  await new Scene(page).addComponent('BPC_Crier');
  await play('BP_Herald', 'HEAR YE');
});
