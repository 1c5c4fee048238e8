// The game that plays in the editor, and its log.
import { expect, type Locator, type Page } from '@playwright/test';
import { Viewport } from './viewport.ts';

export class Game {
  readonly viewport: Viewport;
  readonly status: Locator;
  readonly frameCount: Locator;
  readonly log: Locator;

  constructor(readonly page: Page) {
    this.viewport = new Viewport(page.getByRole('region', { name: 'Viewport', exact: true }));
    this.status = page.getByRole('status', { name: 'Game status' });
    this.frameCount = page.getByRole('timer', { name: 'Frame' });
    this.log = page.getByRole('log');
  }

  button(name: 'Play' | 'Pause' | 'Resume' | 'Next Frame' | 'Stop'): Locator {
    return this.page.getByRole('toolbar').getByRole('button', { name, exact: true });
  }

  /** The log's lines with exactly this message. */
  logged(message: string): Locator {
    return this.log.getByText(message, { exact: true });
  }

  async play(): Promise<void> {
    await this.button('Play').click();
    await expect(this.status).toHaveText('Playing');
    await expect(this.viewport.view).toBeFocused();
  }

  async pause(): Promise<void> {
    await this.button('Pause').click();
    await expect(this.status).toHaveText('Paused');
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async stop(): Promise<void> {
    await this.button('Stop').click();
    await expect(this.button('Play')).toBeEnabled();
  }

  async frame(): Promise<number> {
    return Number(await this.frameCount.textContent());
  }

  /** Waits until the game has taken this many more steps. */
  async runFrames(count: number): Promise<void> {
    const target = (await this.frame()) + count;
    await expect.poll(() => this.frame()).toBeGreaterThanOrEqual(target);
  }
}
