import { doorProject } from '#authoring/find/testing.ts';
import { expect, test, type Wirework } from './fixture.ts';
import { GraphCanvas } from './pages/graph.ts';
import { Workbench } from './pages/workbench.ts';

async function open(wirework: Wirework, project = doorProject()) {
  const { page } = await wirework.open({ project, asset: 'BP_Test' });
  const [editor, graph] = [new Workbench(page), new GraphCanvas(page)];
  await graph.canvas.waitFor();
  const crumbs = page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('button');
  const inFront = async (...trail: string[]) => {
    await expect(crumbs).toHaveText(trail);
    await graph.canvas.waitFor();
  };
  const { EventGraph } = project.assets.BP_Test.graphs;
  const naming = (name: string) =>
    graph.byId(
      Object.keys(EventGraph.nodes).find((id) => Object.values(EventGraph.nodes[id].with ?? {}).includes(name)),
    );
  async function doubleClick(name: string) {
    const { x, y } = await naming(name).grip();
    await page.mouse.dblclick(x, y);
  }
  async function palette(keys: string, text: string) {
    await page.keyboard.press(keys);
    await expect(page.getByRole('dialog').getByRole('searchbox')).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
  return { page, editor, graph, crumbs, inFront, naming, doubleClick, palette };
}

test('goes to definitions, back and forward, and through tabs and palettes', async ({ wirework }) => {
  const { page, editor, graph, crumbs, inFront, naming, doubleClick, palette } = await open(wirework);
  const { keyboard } = page;

  await test.step('a double click opens a function, and Back restores the view', async () => {
    await graph.zoomToFit();
    const spot = await naming('Open').grip();
    await doubleClick('Open');
    await inFront('BP_Test', 'Open');
    await editor.tab('BP_Test > EventGraph').click({ button: 'middle' });
    await expect(editor.tab('BP_Test > EventGraph')).toHaveCount(0);
    await keyboard.press('Alt+ArrowLeft');
    await inFront('BP_Test', 'EventGraph');
    await expect.poll(() => naming('Open').grip()).toEqual(spot);
    await page.getByRole('button', { name: 'Forward' }).click();
    await inFront('BP_Test', 'Open');
    const session = await page.context().newCDPSession(page);
    for (const type of ['mousePressed', 'mouseReleased'] as const)
      await session.send('Input.dispatchMouseEvent', { type, button: 'back', clickCount: 1, ...spot });
    await inFront('BP_Test', 'EventGraph');
  });

  await test.step('Alt+G enters a collapsed graph, and a breadcrumb leaves it', async () => {
    await naming('Setup').click();
    await keyboard.press('Alt+g');
    await inFront('BP_Test', 'EventGraph', 'Setup');
    await crumbs.nth(1).click();
    await inFront('BP_Test', 'EventGraph');
  });

  await test.step('an interface message offers its implementers', async () => {
    await doubleClick('Use');
    await page.getByRole('menuitem', { name: 'BP_Lever > EventGraph' }).click();
    await inFront('BP_Lever', 'EventGraph');
    await expect(graph.selected).toContainText('Use');
  });

  await test.step('the palettes go to a graph and run a command', async () => {
    await palette('ControlOrMeta+p', 'setp');
    await inFront('BP_Test', 'EventGraph', 'Setup');
    await palette('ControlOrMeta+Shift+p', 'close other');
    await expect(page.getByRole('tab', { name: ' > ' })).toHaveCount(1);
    await keyboard.press('Alt+PageDown');
    await expect(editor.panel('Viewport')).toBeVisible();
    await keyboard.press('Alt+PageUp');
    await inFront('BP_Test', 'EventGraph', 'Setup');
  });

  await test.step('the sheet lists commands and gestures, and Alt+W closes the tab', async () => {
    await keyboard.press('Shift+?');
    const sheet = editor.dialog('Keyboard and Mouse Shortcuts');
    await sheet.getByRole('searchbox').fill('definition');
    await expect(sheet.getByRole('listitem')).toHaveText([/(Alt|Option)\+G/, /Double-Click/]);
    await sheet.getByRole('button', { name: 'Done' }).click();
    await keyboard.press('Alt+w');
    await expect(page.getByRole('tab', { name: ' > ' })).toHaveCount(0);
  });
});

test('finds, warns before deleting, and duplicates', async ({ wirework }) => {
  const project = doorProject();
  project.assets.BP_Child = { kind: 'blueprint', parent: 'BP_Test', values: { Speed: 'fast' } };
  const { page, editor, graph, inFront, naming } = await open(wirework, project);
  const { keyboard } = page;
  const { myBlueprint } = editor;
  const panel = editor.panel('Find Results');
  const [summary, field] = [panel.getByRole('status'), panel.getByRole('searchbox')];

  await test.step('search in the Blueprint and in the project, by keyboard', async () => {
    await keyboard.press('ControlOrMeta+f');
    await expect(field).toBeFocused();
    await keyboard.type('dong');
    await expect(summary).toHaveText('1 result in BP_Test');
    await keyboard.press('ControlOrMeta+Shift+f');
    await expect(summary).toHaveText('2 results in the project');
    await expect(field).toBeFocused();
    await keyboard.press('Enter');
    await inFront('BP_Lever', 'EventGraph');
    await expect(graph.selected).toContainText('Print String');
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await inFront('BP_Test', 'EventGraph');
  });

  await test.step('references of a node, a row and an asset, which follow a rename', async () => {
    await graph.zoomToFit();
    await naming('Open').click();
    await keyboard.press('Alt+Shift+f');
    await expect(summary).toHaveText('1 reference to Open');
    await editor.content.contextMenu('S_Key', 'Find References');
    await expect(summary).toHaveText('2 references to S_Key');
    await myBlueprint.row('Speed').click();
    await keyboard.press('Alt+Shift+f');
    await expect(summary).toHaveText('3 references to Speed');
    await expect(field).toBeFocused();
    await myBlueprint.rename('Speed', 'Pace');
    await expect(summary).toHaveText('3 references to Pace');
  });

  await test.step('deleting what is in use links to the uses', async () => {
    await myBlueprint.row('Hinge').click();
    await editor.panel('Components').getByRole('treeitem', { name: 'Hinge' }).press('Delete');
    await editor.dialog('Delete Hinge?').getByRole('button', { name: 'Cancel' }).click();
    await myBlueprint.row('Pace').press('Delete');
    await editor.dialog('Delete Pace?').getByRole('button', { name: 'BP_Test > Open' }).click();
    await inFront('BP_Test', 'Open');
    await expect(graph.selected).toContainText('Pace');
  });

  await test.step('a removed parameter leaves an error, and undo mends it', async () => {
    await myBlueprint.row('Open').click();
    await page.getByRole('button', { name: 'Actions for Angle' }).click();
    await page.getByRole('menuitem', { name: 'Remove' }).click();
    await editor.dialog('Delete Angle?').getByRole('button', { name: 'Delete' }).click();
    await editor.press('Compile');
    await expect(editor.problems.filter({ hasText: 'Angle' }).first()).toBeVisible();
    await editor.undo();
    await expect(editor.problems.filter({ hasText: 'Angle' })).toHaveCount(0);
  });

  await test.step('a copy and its name are one undo step', async () => {
    await myBlueprint.row('Open').press('ControlOrMeta+d');
    await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
    await keyboard.type('Shut\n');
    await inFront('BP_Test', 'Shut');
    await editor.undo();
    await expect(myBlueprint.panel.getByRole('treeitem', { name: /Shut|Open_1/ })).toHaveCount(0);
    await editor.content.contextMenu('S_Key', 'Duplicate');
    await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
    await keyboard.type('S_Lock\n');
    await expect(editor.content.row('S_Lock')).toBeVisible();
  });

  await test.step('a problem with a class default, and a found field, go to their rows', async () => {
    await editor.problems.filter({ hasText: 'BP_Child' }).click();
    await expect(editor.panel('Details').locator('[aria-current]')).toContainText('Pace');
    await keyboard.press('ControlOrMeta+Shift+f');
    await field.fill('teeth');
    await panel.getByRole('option').first().click();
    await expect(editor.panel('S_Key').getByRole('group', { name: 'Teeth' })).toHaveAttribute('aria-current', 'true');
  });
});
