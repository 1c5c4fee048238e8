// A small project for the tests of saving, and ways to edit it and to look at its files.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import type { BlueprintAsset, Graph, Project } from '#runtime/project/schema.ts';
import { GraphCanvas, type GraphNode } from './graph.ts';
import { Workbench } from './workbench.ts';

export const DOOR_FILE = 'content/BP_Door.blueprint.json';

/** A Blueprint that prints this text when play begins. */
export function doorSaying(InString: string): BlueprintAsset {
  const nodes: Graph['nodes'] = {
    begin: { type: 'Event.BeginPlay', at: [0, 0], next: { Then: 'print' } },
    print: { type: 'Debug.PrintString', at: [280, 0], values: { InString } },
  };
  return { kind: 'blueprint', parent: 'Actor', graphs: { EventGraph: { kind: 'event', nodes } } };
}

export const DOORS: Project = {
  format: 1,
  name: 'Doors',
  startLevel: 'Main',
  assets: {
    Main: { kind: 'level', actors: [{ name: 'Door', class: 'BP_Door' }] },
    BP_Door: doorSaying('old'),
    BP_Gate: { kind: 'blueprint', parent: 'BP_Door' },
  },
};

/** The editor with the door's graph in front. */
export class DoorEditor extends Workbench {
  readonly graph: GraphCanvas;
  readonly print: GraphNode;
  readonly text: Locator;
  readonly notices: Locator;
  readonly offer: Locator;
  readonly conflict: Locator;

  constructor(page: Page) {
    super(page);
    this.graph = new GraphCanvas(page);
    this.print = this.graph.byId('print');
    this.text = this.print.field('In String');
    this.notices = page.locator('.notice');
    this.offer = this.dialog('Restore unsaved work?');
    this.conflict = this.dialog('Changed both here and on disk');
  }

  async say(text: string): Promise<void> {
    await this.print.type('In String', text);
    await expect(this.saveStatus).toContainText('Unsaved');
  }

  async answer(within: Locator, button: string): Promise<void> {
    await within.getByRole('button', { name: button, exact: true }).click();
  }

  async export(within: Locator): Promise<Project> {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.answer(within, 'Export Project as JSON'),
    ]);
    return JSON.parse(readFileSync(await download.path(), 'utf8'));
  }

  /** Waits until the editor has looked at the disk, and acted on what it saw, this many times. */
  async checks(count: number): Promise<void> {
    for (let left = count; left >= 0; left--) await this.page.waitForRequest('**/api/checkFiles');
  }
}

/** The text of the settings and of every asset. */
export function projectFiles(folder: string): Record<string, string> {
  const assets = readdirSync(join(folder, 'content'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .map((file) => `content/${file.replaceAll('\\', '/')}`);
  return Object.fromEntries(['wirework.json', ...assets].map((at) => [at, readFileSync(join(folder, at), 'utf8')]));
}

function recoveryCopies(folder: string): string[] {
  const copies = join(folder, '.wirework/recovery');
  const names = existsSync(copies) ? readdirSync(copies).filter((name) => name.endsWith('.json')) : [];
  return names.map((name) => readFileSync(join(copies, name), 'utf8'));
}

export async function expectCopies(folder: string, ...words: string[]): Promise<void> {
  const expected = words.map((word) => expect.stringContaining(word));
  await expect(() => {
    expect(recoveryCopies(folder)).toHaveLength(words.length);
    expect(recoveryCopies(folder)).toEqual(expect.arrayContaining(expected));
  }).toPass({ timeout: 20_000, intervals: [100] });
}
