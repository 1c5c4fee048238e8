import { expect } from '@playwright/test';
import { Details } from './details.ts';

/** The tab of a struct, an enum or an interface. */
export class TypeEditor extends Details {
  /** Adds a row and names it, and gives its fields. */
  async add(noun: 'Field' | 'Entry' | 'Function', name: string): Promise<Details> {
    const { keyboard } = this.panel.page();
    await this.button(`Add ${noun}`).click();
    await expect(this.field(`${noun} Name`).last()).toBeFocused();
    await keyboard.type(name);
    await keyboard.press('Enter');
    await expect(this.group(name).panel).toBeVisible();
    return this.group(name);
  }
}
