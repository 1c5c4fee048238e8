import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withDelta } from '#authoring/delta.ts';

/** Answers when the test says so. */
class FakeWorker extends EventTarget {
  static last;
  project;
  received = 0;
  constructor() {
    super();
    FakeWorker.last = this;
  }
  postMessage(delta) {
    this.received++;
    this.project = withDelta(this.project, structuredClone(delta));
  }
  answer(message) {
    this.dispatchEvent(new MessageEvent('message', { data: [{ severity: 'error', message }] }));
  }
  terminate() {}
}

async function start() {
  const { useCompilation, compileNow } = await import('./compilation.ts');
  const { apply, undo, loadDocument, currentProject } = await import('./document.ts');
  loadDocument({ format: 1, name: 'Test', assets: { BP_A: { kind: 'blueprint', parent: 'Actor' } } });
  const reparent = (parent) => {
    apply({ label: 'Reparent', place: {}, change: (draft) => void (draft.assets.BP_A.parent = parent) });
    vi.runAllTimers();
  };
  const messages = () => useCompilation.getState().problems.map(({ message }) => message);
  return { useCompilation, compileNow, undo, currentProject, reparent, messages };
}

beforeEach(() => {
  vi.resetModules();
  vi.stubGlobal('Worker', FakeWorker);
  vi.useFakeTimers();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('edits and undos are compiled in the worker, and only the answer about the newest version shows', async () => {
  const { useCompilation, compileNow, undo, currentProject, reparent, messages } = await start();
  const { program } = useCompilation.getState();
  reparent('First');
  reparent('Second');
  reparent('Third');
  undo();
  vi.runAllTimers();
  const worker = FakeWorker.last;
  worker.answer('About the first');
  expect(messages()).toEqual([]);
  expect([worker.received, worker.project]).toEqual([2, currentProject()]);
  worker.answer('About the second');
  expect(messages()).toEqual(['About the second']);
  // A matcher that is given two programs walks their whole class graphs, which takes minutes.
  expect(useCompilation.getState().program === program).toBe(true);

  reparent('Actor');
  expect(compileNow().program === program).toBe(false);
  worker.answer('Too late');
  expect(messages()).toEqual([]);
});

test('when the worker breaks, the page compiles', async () => {
  const { reparent, messages } = await start();
  reparent('Missing');
  FakeWorker.last.dispatchEvent(new Event('error'));
  expect(messages().join()).toContain('Missing');
  reparent('Actor');
  expect(messages()).toEqual([]);
});
