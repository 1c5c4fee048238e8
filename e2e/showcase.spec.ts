import { expect, test } from './fixture.ts';
import { Game } from './pages/game.ts';

// Few pixels, since the whole level is drawn in software where there is no GPU.
test.use({ viewport: { width: 1100, height: 640 } });

test('the showcase starts from its menu, pauses, and has its high score after Stop and Play', async ({ wirework }) => {
  test.slow();
  const { page } = await wirework.open();
  await page.getByRole('region', { name: 'Samples' }).getByRole('button', { name: 'Showcase' }).click();
  const game = new Game(page);
  const { view } = game.viewport;
  await game.play();
  await expect(view.getByText('No high score yet')).toBeVisible();
  await view.getByRole('button', { name: 'Play', exact: true }).click();

  await page.keyboard.down('w');
  // The counter says x2, unseen, before any coin is taken.
  await expect(view.getByText(/^x[134]$/)).toBeVisible();
  await page.keyboard.up('w');
  await page.keyboard.press('p');
  await expect(view.getByText('Paused')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(view.getByText('Paused')).toBeHidden();

  await page.keyboard.press('Backquote');
  await page.keyboard.type('SetClock 0');
  await page.keyboard.press('Enter');
  await expect(view.getByText('New high score!')).toBeVisible();
  await game.stop();
  await game.play();
  await expect(view.getByText(/^High score [1-9]\d*, by Player$/)).toBeVisible();
  await expect(game.log.getByRole('img')).toHaveCount(0);
});
