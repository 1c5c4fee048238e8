// Builds the editor and the page to compare it with, and opens them in Chromium.
import type { Browser, Page } from '@playwright/test';
import type { Viewport } from '@xyflow/react';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { createProject } from '#host/project/create.ts';
import type { Project } from '#runtime/project/schema.ts';
import type { FlowPage } from './default-flow.tsx';
import { plainGraph } from './plain-graph.ts';
import { ASSET } from './workload.ts';

const WINDOW = { width: 1920, height: 1080 };
const PATIENCE_MS = 300_000;

// The benchmarks run as a bundle from the repository's root, and these cannot be bundled.
const load = createRequire(resolve('package.json'));

/** What the editor's page is given, to tell when the work that an edit causes has ended. */
export interface EditWatch {
  expectEdit(): void;
  finished: Promise<unknown>;
}

function watchEdits(): void {
  const watch = window as unknown as EditWatch;
  const news = new EventTarget();
  const next = (type: string): Promise<unknown> =>
    new Promise((done) => news.addEventListener(type, done, { once: true }));
  watch.expectEdit = () => void (watch.finished = Promise.all([next('compiled'), next('copied')]));
  window.Worker = class extends Worker {
    constructor(...given: ConstructorParameters<typeof Worker>) {
      super(...given);
      this.addEventListener('message', () => news.dispatchEvent(new Event('compiled')));
    }
  };
  new PerformanceObserver((list) => {
    if (list.getEntries().some(({ name }) => name.endsWith('/writeRecoveryCopy')))
      news.dispatchEvent(new Event('copied'));
  }).observe({ type: 'resource' });
}

interface PlaywrightInternals {
  readonly _connection: {
    toImpl(page: Page): { delegate: { _mainFrameSession: { _client: { send(method: string): Promise<unknown> } } } };
  };
}

/** To watch requests, Playwright has the main thread copy each one's body. It has no public switch for that. */
async function stopWatchingRequests(page: Page): Promise<void> {
  const { _connection: connection } = page as unknown as PlaywrightInternals;
  await connection.toImpl(page).delegate._mainFrameSession._client.send('Network.disable');
}

export class Stage {
  private readonly cleanups: (() => unknown)[] = [];
  private readonly home = mkdtempSync(join(tmpdir(), 'wirework-bench-'));
  /** `WIREWORK_DIST` names a build that is already made. */
  private readonly dist = process.env.WIREWORK_DIST ?? join(this.home, 'dist');
  browser!: Browser;

  async start(): Promise<void> {
    if (!process.env.WIREWORK_DIST) execFileSync(process.execPath, ['scripts/build.mjs', '--out', this.dist]);
    (load('esbuild') as typeof import('esbuild')).buildSync({
      entryPoints: ['bench/canvas/default-flow.tsx'],
      outdir: this.home,
      bundle: true,
      minify: true,
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    const { chromium } = load('@playwright/test') as typeof import('@playwright/test');
    const { findChromium } = load('./scripts/chromium-binary.mjs') as { findChromium(): string | undefined };
    this.browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-background-networking'] });
    this.cleanups.push(() => this.browser.close());
  }

  async stop(): Promise<void> {
    for (const cleanup of this.cleanups.reverse()) await cleanup();
    rmSync(this.home, { recursive: true, force: true });
  }

  private async newPage(): Promise<Page> {
    const page = await this.browser.newPage({ viewport: WINDOW });
    page.setDefaultTimeout(PATIENCE_MS);
    return page;
  }

  /** The editor on one asset of a project. `prepare` runs in the page before the editor does. */
  async openAsset(project: Project, asset: string, prepare: () => void): Promise<Page> {
    const folder = mkdtempSync(join(this.home, 'project-'));
    createProject(folder, project);
    const args = [join(this.dist, 'cli.js'), 'edit', folder, `--asset=${asset}`, '--browser', '--no-open'];
    const env = { ...process.env, WIREWORK_HOME: mkdtempSync(join(this.home, 'home-')) };
    const host = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const closed = once(host, 'close');
    this.cleanups.push(() => (host.kill(), closed));
    const { value: address } = await createInterface(host.stdout)[Symbol.asyncIterator]().next();
    if (address === undefined) throw new Error(`The editor's host did not start from ${this.dist}.`);
    const page = await this.newPage();
    await page.addInitScript(prepare);
    await page.goto(address);
    return page;
  }

  /** With the minimap showing, so that its cost is counted too. */
  async openEditor(project: Project): Promise<Page> {
    const page = await this.openAsset(project, ASSET, watchEdits);
    await page.locator('.graph-canvas[aria-busy=false]').getByRole('button', { name: 'Show Minimap' }).click();
    await stopWatchingRequests(page);
    return page;
  }

  /** Of the same size as the editor's canvas, and with the same view. */
  async openDefaultFlow(project: Project, size: typeof WINDOW, viewport: Viewport): Promise<Page> {
    const graph = plainGraph(project);
    const page = await this.newPage();
    await page.setContent(`<!doctype html><div id="flow" style="width:${size.width}px;height:${size.height}px"></div>`);
    await page.addStyleTag({ path: join(this.home, 'default-flow.css') });
    await page.addScriptTag({ path: join(this.home, 'default-flow.js') });
    await page.evaluate(
      (text) => (window as unknown as FlowPage).showFlow(...(JSON.parse(text) as Parameters<FlowPage['showFlow']>)),
      JSON.stringify([graph, viewport]),
    );
    await page.waitForFunction(
      (wires) => document.querySelectorAll('.react-flow__edge').length === wires,
      graph.edges.length,
    );
    return page;
  }
}
