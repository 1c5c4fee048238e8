import { expect, type Locator } from '@playwright/test';

type AssetKind =
  | 'Blueprint Class'
  | 'Widget Blueprint'
  | 'Level'
  | 'Structure'
  | 'Enumeration'
  | 'Blueprint Interface'
  | 'Function Library'
  | 'Macro Library';

export class ContentBrowser {
  constructor(readonly panel: Locator) {}

  row(asset: string): Locator {
    return this.panel.getByRole('treeitem', { name: asset, exact: true });
  }

  open(asset: string): Promise<void> {
    return this.row(asset).dblclick();
  }

  async contextMenu(asset: string, item: string): Promise<void> {
    await this.row(asset).click({ button: 'right' });
    await this.panel.page().getByRole('menuitem', { name: item, exact: true }).click();
  }

  /** Makes the asset, which opens it. `parent` is a class as the dialog labels it. */
  async create(kind: AssetKind, name: string, parent?: string): Promise<void> {
    const page = this.panel.page();
    await this.panel.getByRole('button', { name: 'Add', exact: true }).click();
    await page.getByRole('menuitem', { name: `New ${kind}` }).click();
    await this.fillIn(`New ${kind}`, name, parent);
  }

  async createChild(parent: string, name: string): Promise<void> {
    await this.contextMenu(parent, 'Create Child Blueprint Class');
    await this.fillIn(`New Child of ${parent}`, name);
  }

  private async fillIn(title: string, name: string, parent?: string): Promise<void> {
    const dialog = this.panel.page().getByRole('dialog', { name: title });
    await dialog.getByRole('textbox', { name: 'Name' }).fill(name);
    if (parent) await dialog.getByRole('option', { name: parent, exact: true }).click();
    await dialog.getByRole('button', { name: 'Create' }).click();
    await expect(this.row(name)).toBeVisible();
  }
}
