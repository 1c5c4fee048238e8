import { blueprint, get, node, print } from '#nodes/testing.ts';
import { bound, CANVAS, on, part, placed, widgetBlueprint, widgetProject } from '#nodes/widget/testing.ts';
import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';

const CHECKER =
  'iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAYAAADED76LAAAAGElEQVR42mP4jwkYkDEDfRSgY9yqaaMAAEQV3yGIC9CfAAAAAElFTkSuQmCC';
const spaced = { SlotPadding: { Bottom: 24 } };
const components = [
  CANVAS,
  part('Frame', 'Border', 'Canvas', { ...placed(500, 100, 800, 900), BrushColor: { R: 0.02, G: 0.02, B: 0.03, A: 1 } }),
  part('Column', 'VerticalBox', 'Frame', { SlotPadding: { Left: 40, Top: 40, Right: 40, Bottom: 40 } }),
  { ...part('Echo', 'TextBlock', 'Column', spaced), bindings: { Text: 'Name.Text' } },
  part('Name', 'EditableTextBox', 'Column', { ...spaced, HintText: 'Your name' }),
  part('Music', 'CheckBox', 'Column', spaced),
  part('MusicLabel', 'TextBlock', 'Music', { Text: 'Music' }),
  part('Volume', 'Slider', 'Column', { ...spaced, ToolTipText: '<b>Loudness</b>' }),
  part('Level', 'ComboBoxString', 'Column', { ...spaced, Options: ['Easy', '<i>Hard</i>'] }),
  part('Done', 'Button', 'Column', spaced),
  part('DoneLabel', 'TextBlock', 'Done', { Text: 'Done' }),
  part('Icon', 'Image', 'Canvas', {
    ...placed(100, 500, 200, 200),
    Brush: { Image: 'T_Checker', Tint: { R: 1, A: 1, G: 0, B: 0 } },
  }),
];
const project = widgetProject(
  widgetBlueprint(
    { components },
    on('Construct', node('Input.SetModeUIOnly', { InWidgetToFocus: get('Name') })),
    bound('Done', 'OnClicked').on(
      'Then',
      print(node('ComboBoxString.GetSelectedOption', { Target: get('Level') })),
      node('Widget.RemoveFromParent'),
    ),
  ),
  {
    T_Checker: { kind: 'texture', width: 8, height: 8, mediaType: 'image/png', data: CHECKER },
    BP_Mode: blueprint({ parent: 'GameMode', values: { HUDClass: 'BP_Hud' } }),
    BP_Hud: blueprint(
      { parent: 'HUD' },
      on('DrawHUD', node('HUD.DrawText', { Text: '<u>HUD</u>', ScreenX: 10, ScreenY: 60 })),
    ),
  },
);

test('a menu is worked by keys and by mouse, and all its text stays text', async ({ wirework }) => {
  const { page } = await wirework.open({ project: { ...project, gameMode: 'BP_Mode' } });
  const game = new Game(page);
  const { view } = game.viewport;
  await game.button('Play').click();

  await expect(view.getByRole('textbox', { name: 'Your name' })).toBeFocused();
  await page.keyboard.type('<b>A b</b>');
  await expect(view.getByText('<b>A b</b>')).toBeVisible();
  await expect(view.getByText('<u>HUD</u>')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(view).toBeFocused();
  await page.keyboard.press('Space');
  await expect(view.getByRole('checkbox', { name: 'Music' })).toBeChecked();

  await view.getByRole('slider').click();
  await expect
    .poll(async () => Number(await view.getByRole('slider').getAttribute('aria-valuenow')))
    .toBeCloseTo(0.5, 1);
  await expect(view.getByRole('tooltip')).toHaveText('<b>Loudness</b>');
  await view.getByRole('combobox').click();
  await view.getByRole('option', { name: '<i>Hard</i>' }).click();
  await game.viewport.find('red');
  await view.getByRole('button', { name: 'Done' }).click();
  await expect(game.logged('<i>Hard</i>')).toBeVisible();
  await expect(view.getByRole('button')).toHaveCount(0);
});
