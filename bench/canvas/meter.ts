// What a page's main thread spends, by the browser's own count of that thread's processor time.
// Waiting for a core, and drawing in other threads, do not count.
import type { Browser, CDPSession, Page } from '@playwright/test';

export class Meter {
  /** The largest JavaScript heap seen, in bytes, with whatever garbage it held then. */
  peakHeap = 0;

  private constructor(
    readonly page: Page,
    private readonly session: CDPSession,
  ) {}

  static async on(page: Page): Promise<Meter> {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new Meter(page, session);
  }

  private async busyMilliseconds(): Promise<number> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    const read = (name: string): number => metrics.find((metric) => metric.name === name)!.value;
    this.peakHeap = Math.max(this.peakHeap, read('JSHeapUsedSize'));
    return read('TaskDuration') * 1000;
  }

  /** Playwright's own `mouse.move` runs scripts in the page while a button is down, and they would be counted. */
  async dragTo(x: number, y: number, button: 'left' | 'middle'): Promise<void> {
    const buttons = button === 'left' ? 1 : 4;
    await this.session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, button, buttons });
  }

  /** Until what has happened so far is painted. Playwright's own `evaluate` would add its scripts to the count. */
  async settle(): Promise<void> {
    await this.session.send('Runtime.evaluate', {
      expression: 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))',
      awaitPromise: true,
    });
  }

  /** In milliseconds, for the action and the frames that show it. */
  async cost(action: () => Promise<unknown>): Promise<number> {
    const before = await this.busyMilliseconds();
    await action();
    await this.settle();
    return (await this.busyMilliseconds()) - before;
  }
}

/** The JavaScript heap of the largest worker, in bytes. */
export async function workerHeap(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const sizes: number[] = [];
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    const size = new Promise<number>((done) =>
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const { result } = JSON.parse(message) as { result?: { usedSize: number } };
        if (result) done(result.usedSize);
      }),
    );
    const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
    await session.send('Target.sendMessageToTarget', { sessionId, message });
    sizes.push(await size);
  }
  if (sizes.length === 0) throw new Error('No worker is running.');
  return Math.max(...sizes);
}
