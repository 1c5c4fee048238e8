// The level viewport, the Outliner and the Components panel.
import { expect, type Locator, type Page } from '@playwright/test';
import { Viewport } from './viewport.ts';

export class Scene {
  readonly viewport: Viewport;
  readonly outliner: Locator;
  readonly components: Locator;

  constructor(readonly page: Page) {
    const panel = (name: string) => page.getByRole('region', { name, exact: true });
    this.viewport = new Viewport(panel('Viewport'));
    this.outliner = page.getByRole('tree', { name: 'Actors' });
    this.components = panel('Components');
  }

  actor(name: string): Locator {
    return this.outliner.getByRole('treeitem', { name, exact: true });
  }

  component(name: string): Locator {
    return this.components.getByRole('treeitem', { name, exact: true });
  }

  /** `kind` is as the list labels it, such as `Cube` or `Text Block`. The new component is then selected. */
  async addComponent(kind: string): Promise<void> {
    await this.components.getByRole('button', { name: 'Add Component' }).click();
    await this.page.getByRole('searchbox', { name: 'Search Components' }).fill(kind);
    await this.page.getByRole('option', { name: kind, exact: true }).click();
    await expect(this.page.getByRole('listbox')).toHaveCount(0);
  }

  async openBlueprintViewport(asset: string): Promise<Viewport> {
    await this.components.getByRole('button', { name: 'Viewport', exact: true }).click();
    return new Viewport(this.page.getByRole('region', { name: `${asset} > Viewport`, exact: true }));
  }

  /** For a row of either tree. */
  async rename(row: Locator, name: string): Promise<void> {
    await row.click();
    await row.press('F2');
    await this.page.getByRole('textbox', { name: 'New name' }).fill(name);
    await this.page.keyboard.press('Enter');
  }
}
