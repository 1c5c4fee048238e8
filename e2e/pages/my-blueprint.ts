import { expect, type Locator } from '@playwright/test';

export class MyBlueprint {
  constructor(readonly panel: Locator) {}

  row(member: string): Locator {
    return this.panel.getByRole('treeitem', { name: member, exact: true });
  }

  /** Adds a member and names it. It is then selected. */
  async add(
    kind: 'Graph' | 'Function' | 'Macro' | 'Variable' | 'Local Variable' | 'Event Dispatcher',
    name: string,
  ): Promise<void> {
    await this.panel.getByRole('button', { name: `Add ${kind}`, exact: true }).click();
    await this.typeName(name);
  }

  async addCollapsedGraph(parent: string, name: string): Promise<void> {
    await this.row(parent).click({ button: 'right' });
    await this.panel.page().getByRole('menuitem', { name: 'Add Collapsed Graph' }).click();
    await this.typeName(name);
  }

  async override(name: string): Promise<void> {
    const page = this.panel.page();
    await this.panel.getByRole('button', { name: 'Override', exact: true }).click();
    await page.getByRole('menuitem', { name, exact: true }).click();
    await expect(page.getByRole('menu')).toHaveCount(0);
  }

  section(title: string): MyBlueprint {
    return new MyBlueprint(this.panel.getByRole('group', { name: title, exact: true }));
  }

  async rename(member: string, name: string): Promise<void> {
    await this.row(member).click();
    await this.row(member).press('F2');
    await this.typeName(name);
  }

  private async typeName(name: string): Promise<void> {
    const { keyboard } = this.panel.page();
    await expect(this.panel.getByRole('textbox', { name: 'New name' })).toBeFocused();
    await keyboard.type(name);
    await keyboard.press('Enter');
    await expect(this.row(name)).toBeVisible();
  }
}
