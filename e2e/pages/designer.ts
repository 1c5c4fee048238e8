// The widget designer: its canvas, the Palette and the Hierarchy.
import { expect, type Locator, type Page } from '@playwright/test';

export class Designer {
  readonly canvas: Locator;
  readonly palette: Locator;
  readonly hierarchy: Locator;

  constructor(readonly page: Page) {
    this.canvas = page.getByRole('application', { name: 'Widget', exact: true });
    this.palette = page.getByRole('region', { name: 'Palette' });
    this.hierarchy = page.getByRole('tree', { name: 'Hierarchy' });
  }

  row(name: string): Locator {
    return this.hierarchy.getByRole('treeitem', { name, exact: true });
  }

  offer(label: string): Locator {
    return this.palette.getByRole('button', { name: label, exact: true });
  }

  /** A resize handle, or a part of the anchor medallion. */
  grip(label: string): Locator {
    return this.canvas.getByRole('img', { name: label, exact: true });
  }

  control(name: string): Locator {
    return this.canvas.locator(`[data-name="${name}"]`).first();
  }

  /** The window's pixel at some shares of a control, once the canvas shows the last edit. */
  async pointOf(target: string | Locator, across = 0.5, down = 0.5): Promise<{ x: number; y: number }> {
    await expect(this.canvas).toHaveAttribute('aria-busy', 'false');
    const box = (await (typeof target === 'string' ? this.control(target) : target).boundingBox())!;
    return { x: box.x + box.width * across, y: box.y + box.height * down };
  }

  /** `during` runs before the button is released. */
  async drag(
    from: Locator | { x: number; y: number },
    to: { x: number; y: number },
    during?: () => Promise<unknown>,
  ): Promise<void> {
    const { mouse } = this.page;
    if ('hover' in from) await from.hover();
    else await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 3 });
    await mouse.move(to.x, to.y);
    await during?.();
    await mouse.up();
  }

  async rename(name: string): Promise<void> {
    await this.page.keyboard.press('F2');
    await this.hierarchy.getByRole('textbox').fill(name);
    await this.page.keyboard.press('Enter');
    await expect(this.row(name)).toBeFocused();
  }

  names(): Promise<(string | null)[]> {
    return this.hierarchy.getByRole('treeitem').evaluateAll((rows) => rows.slice(1).map((row) => row.ariaLabel));
  }
}
