// A curve editor, by mouse.
import type { Locator } from '@playwright/test';
import type { Spot } from './graph.ts';

export class CurveEditor {
  readonly plot: Locator;

  constructor(readonly panel: Locator) {
    this.plot = panel.getByRole('listbox', { name: /^Keys of/ });
  }

  /** Counted from 1, in order of time. */
  key(number: number, channel = 'Value'): Locator {
    return this.plot.getByRole('option', { name: `${channel} key ${number}`, exact: true });
  }

  /** `x` and `y` are shares of the plot, from its top left. */
  async spot({ x, y }: Spot): Promise<Spot> {
    const box = (await this.plot.boundingBox())!;
    return { x: box.x + box.width * x, y: box.y + box.height * y };
  }

  async addKey(at: Spot): Promise<void> {
    const { x, y } = await this.spot(at);
    await this.panel.page().mouse.dblclick(x, y);
  }

  async drag(from: Locator | Spot, to: Spot): Promise<void> {
    const { mouse } = this.panel.page();
    if ('x' in from) await this.spot(from).then(({ x, y }) => mouse.move(x, y));
    else await from.hover();
    await mouse.down();
    await this.spot(to).then(({ x, y }) => mouse.move(x, y, { steps: 3 }));
    await mouse.up();
  }

  field(label: string): Locator {
    return this.panel.getByRole('textbox', { name: label, exact: true });
  }

  async type(label: string, text: string): Promise<void> {
    await this.field(label).click();
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }
}
