import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => delete process.versions.electron);

test('under Electron, builds are copied and removed with original-fs', async () => {
  process.versions.electron = '45.0.0';
  vi.doMock('node:module', () => ({ createRequire: () => (name) => ({ name }) }));
  expect((await import('./original-fs.ts')).originalFs).toEqual({ name: 'original-fs' });
});
