import { node } from '#nodes/testing.ts';
import { on, part, widgetBlueprint, widgetProject } from '#nodes/widget/testing.ts';
import { expect, test } from './fixture.ts';
import { Designer } from './pages/designer.ts';
import { Game } from './pages/game.ts';
import { GraphCanvas } from './pages/graph.ts';
import { Workbench } from './pages/workbench.ts';

const PROJECT = widgetProject(
  widgetBlueprint(
    {
      components: [part('CanvasPanel', 'CanvasPanel')],
      variables: [{ name: 'Greeting', type: 'text', default: 'Welcome' }],
    },
    on('Construct', node('Input.SetModeUIOnly')),
  ),
);

test('builds a menu by mouse, and plays it', async ({ wirework }) => {
  const { page } = await wirework.open({ project: PROJECT });
  const [editor, designer, game] = [new Workbench(page), new Designer(page), new Game(page)];
  const { details } = editor;
  const button = (name) => page.getByRole('button', { name, exact: true });
  await editor.content.open('WBP_Test');

  await designer.drag(designer.offer('Vertical Box'), await designer.pointOf('CanvasPanel', 0.25, 0.25));
  await expect(details.field('Size X')).toHaveValue('400.0');
  await designer.drag(designer.grip('Resize Bottom Right'), await designer.pointOf('VerticalBox', 1.5, 1.5));
  await expect(details.field('Size X')).toHaveValue('600.0');
  await editor.undo();
  await expect(details.field('Size X')).toHaveValue('400.0');
  await editor.redo();
  await designer.drag(designer.grip('Anchor'), await designer.pointOf('CanvasPanel', 1, 1));
  await expect(details.button('Anchors')).toHaveText('Bottom Right');
  await details.button('Anchors').click();
  await button('Center').click({ modifiers: ['Shift', 'ControlOrMeta'] });
  await expect(details.field('Position X')).toHaveValue('0.0');
  await designer.drag(
    await designer.pointOf('VerticalBox', 0.25, 0.25),
    await designer.pointOf('VerticalBox', 0.25, 0.5),
  );
  await designer.drag(designer.grip('Resize Top'), await designer.pointOf('CanvasPanel', 0.5, 0.1), () =>
    page.keyboard.press('Escape'),
  );
  await page.keyboard.press('ControlOrMeta+y');
  await page.keyboard.press('ArrowLeft');
  await expect(details.field('Position X')).toHaveValue('-4.0');
  await expect(details.field('Position Y')).toHaveValue('112.0');

  await designer.drag(designer.offer('Button'), await designer.pointOf('VerticalBox', 0.25, 0.25));
  await designer.rename('Start');
  await designer.palette.getByRole('searchbox').fill('text');
  await page.keyboard.press('Enter');
  await details.type('Text', 'Begin');
  await designer.drag(designer.offer('Text Block'), await designer.pointOf(designer.row('Start')), () =>
    expect(page.getByText('Start can hold only one child.')).toBeVisible(),
  );
  await designer.drag(designer.offer('Text Block'), await designer.pointOf('Start', 0.1, 0.15));
  await designer.rename('Title');
  expect(await designer.names()).toEqual(['CanvasPanel', 'VerticalBox', 'Title', 'Start', 'TextBlock']);
  await details.button('Center Align Horizontally').click();
  await details.button('Pad Each Side Separately').click();
  await details.type('Padding Bottom', '40');
  await details.menu('Bind Text', 'Greeting');

  await designer.row('TextBlock').click({ modifiers: ['ControlOrMeta'] });
  await details.type('Render Opacity', '0.5');
  for (const name of ['Title', 'TextBlock']) await expect(designer.control(name)).toHaveCSS('opacity', '0.5');
  await editor.undo();

  const menu = await designer.names();
  await designer.row('Start').click();
  await page.keyboard.press('ControlOrMeta+x');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(designer.row('Start')).toHaveAttribute('aria-level', '3');
  await designer.drag(designer.row('Start'), await designer.pointOf(designer.row('Title'), 0.5, 0.8));
  await expect(designer.row('Start')).toHaveAttribute('aria-level', '4');
  expect(await designer.names()).toEqual(menu);

  await button('Animations').click();
  await button('Add Animation').click();
  await page.keyboard.type('Fade\n');
  await designer.row('Title').click();
  await button('Add Track').click();
  await page.getByRole('option', { name: 'Render Opacity' }).click();
  await page.getByRole('img', { name: 'Ruler' }).click();
  await details.type('Render Opacity', '0.25');
  await designer.drag(button('Key at 1'), await designer.pointOf(page.getByRole('img', { name: 'Ruler' }), 0.265));
  await button('To Start').click();
  await expect(designer.control('Title')).toHaveCSS('opacity', '1');
  await button('Play Animation').click();
  await expect(designer.control('Title')).toHaveCSS('opacity', '0.25');
  await button('Curves').click();
  await expect(page.getByLabel('Keys of Render Opacity')).toBeVisible();

  await designer.row('Start').click();
  await details.button('Add On Clicked').click();
  const graph = new GraphCanvas(page);
  const play = await graph.addFrom(graph.node('On Clicked (Start)').output('Then'), 'Play Animation');
  await graph.addFrom(play.input('In Animation'), 'Get Fade');
  await button('Designer').click();
  await expect(designer.palette).toBeVisible();

  await game.play();
  const title = game.viewport.view.locator('[data-name=Title]');
  await expect(title).toHaveText('Welcome');
  await game.viewport.view.getByText('Begin').click({ force: true });
  await expect(title).toHaveCSS('opacity', '0.25');
});
