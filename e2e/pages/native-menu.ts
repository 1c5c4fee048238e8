import type { Page } from '@playwright/test';

export type MenuPath = readonly [menu: string, item: string | RegExp];

/** For each page in a desktop shell, how to choose from its menu. False means that the item is not there to click. */
export const NATIVE_MENUS = new WeakMap<Page, (path: MenuPath) => Promise<boolean>>();

/** Runs in the main process, so it can use nothing from outside itself. */
export function clickMenuItem({ Menu }: typeof import('electron'), [title, wanted]: MenuPath): boolean {
  const items = Menu.getApplicationMenu()?.items.find(({ label }) => label === title)?.submenu?.items;
  const item = items?.find(({ label }) => (typeof wanted === 'string' ? label === wanted : wanted.test(label)));
  if (item?.enabled) item.click({});
  return item?.enabled ?? false;
}
