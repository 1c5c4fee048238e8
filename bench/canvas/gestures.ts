// Each gesture is made with real mouse and key events, gives the cost of each of its steps, and checks that it worked.
import type { Page } from '@playwright/test';
import type { Viewport } from '@xyflow/react';
import type { Meter } from './meter.ts';
import type { EditWatch } from './stage.ts';

export type Gesture = (meter: Meter) => Promise<number[]>;

const STEPS = 10;
const EDITS = 3;
/** In pixels. A multiple of the grid, so that every step moves a node. */
const STRIDE = 16;
const DRAGGED = '[data-node="branch-0-0"]';
const EDITED = '[data-node="add-0-0"] input';

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The benchmark is void: ${what}.`);
}

export function viewportOf(page: Page): Promise<Viewport> {
  return page.evaluate(() => {
    const { a, e, f } = new DOMMatrix(getComputedStyle(document.querySelector('.react-flow__viewport')!).transform);
    return { x: e, y: f, zoom: a };
  });
}

export function boxOf(page: Page, selector: string): Promise<DOMRect> {
  return page.evaluate((query) => document.querySelector(query)!.getBoundingClientRect().toJSON() as DOMRect, selector);
}

/** Drags there and back, so that the next round starts from the same place. `read` gives the x that should follow. */
async function sweep(
  meter: Meter,
  { x, y }: { x: number; y: number },
  button: 'left' | 'middle',
  read: () => Promise<number>,
): Promise<number[]> {
  const { mouse } = meter.page;
  const costs: number[] = [];
  await mouse.move(x, y);
  await mouse.down({ button });
  // The first moves only start the gesture.
  await mouse.move(x + STRIDE, y);
  await mouse.move(x, y);
  await meter.settle();
  let last = await read();
  for (let step = 1; step <= 2 * STEPS; step++) {
    const offset = STRIDE * (STEPS - Math.abs(STEPS - step));
    costs.push(await meter.cost(() => meter.dragTo(x + offset, y + offset / 2, button)));
    const now = await read();
    check(Math.abs(now - last - (step <= STEPS ? STRIDE : -STRIDE)) < 1, 'a move of the pointer was not followed');
    last = now;
  }
  await mouse.up({ button });
  await meter.settle();
  return costs;
}

export const drag: Gesture = async (meter) => {
  const { x, y, width } = await boxOf(meter.page, DRAGGED);
  const view = await viewportOf(meter.page);
  const read = async (): Promise<number> => (await boxOf(meter.page, DRAGGED)).x;
  const costs = await sweep(meter, { x: x + width / 2, y: y + 8 }, 'left', read);
  check((await viewportOf(meter.page)).x === view.x, 'the view moved, and not the node');
  return costs;
};

/** The editor pans with the middle button, and default React Flow with the left one. */
export function pan(button: 'left' | 'middle'): Gesture {
  return async (meter) => {
    const { x, y } = await boxOf(meter.page, '.react-flow');
    return sweep(meter, { x: x + 12, y: y + 12 }, button, async () => (await viewportOf(meter.page)).x);
  };
}

/** Out by a few notches of the wheel, and in again. */
export const zoom: Gesture = async (meter) => {
  const { page } = meter;
  const { x, y, width, height } = await boxOf(page, '.react-flow');
  await page.mouse.move(x + width / 2, y + height / 2);
  const costs: number[] = [];
  for (let step = 0; step < 2 * STEPS; step++) {
    const before = await viewportOf(page);
    costs.push(await meter.cost(() => page.mouse.wheel(0, step < STEPS ? 30 : -30)));
    check((await viewportOf(page)).zoom !== before.zoom, 'the wheel did not zoom');
  }
  return costs;
};

/** From Enter until the compiler has answered, the answer has been shown and the recovery copy is written. */
export const editLiteral: Gesture = async (meter) => {
  const { page } = meter;
  const read = (): Promise<number> =>
    page.evaluate((query) => Number(document.querySelector<HTMLInputElement>(query)!.value), EDITED);
  const costs: number[] = [];
  for (let step = 0; step < EDITS; step++) {
    const wanted = (await read()) + 1;
    const { x, y, width, height } = await boxOf(page, EDITED);
    await page.mouse.click(x + width / 2, y + height / 2);
    await page.keyboard.type(String(wanted));
    await page.evaluate(() => (window as unknown as EditWatch).expectEdit());
    await meter.settle();
    costs.push(
      await meter.cost(async () => {
        await page.keyboard.press('Enter');
        await page.evaluate(() => (window as unknown as EditWatch).finished);
      }),
    );
    check((await read()) === wanted, 'the literal did not change');
  }
  return costs;
};

export const openSearch: Gesture = async (meter) => {
  const { page } = meter;
  const { x, y } = await boxOf(page, '.react-flow');
  const rows = (): Promise<number> =>
    page.evaluate(() => document.querySelectorAll('.node-search [role=option]').length);
  const costs: number[] = [];
  for (let step = 0; step < STEPS / 2; step++) {
    check((await rows()) === 0, 'the search was open already');
    costs.push(await meter.cost(() => page.mouse.click(x + 12, y + 12, { button: 'right' })));
    check((await rows()) > 0, 'the search did not open');
    await page.keyboard.press('Escape');
    await meter.settle();
  }
  return costs;
};

/** Zooms out over the whole graph, and checks that it is drawn simply. */
export async function showAll(meter: Meter): Promise<void> {
  await meter.page.getByRole('button', { name: 'Zoom to Fit' }).click();
  await meter.page.locator('.graph-sketch').waitFor();
  check((await meter.page.locator('.graph-node').count()) === 0, 'nodes are drawn in full from afar');
  const [picture, frame] = [await boxOf(meter.page, '.graph-sketch'), await boxOf(meter.page, '.react-flow')];
  check(picture.width <= frame.width && picture.height <= frame.height, 'the whole graph does not fit the view');
}
