import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      // These layers have no global state, so their tests share one load of the node library.
      {
        extends: true,
        test: { name: 'engine', include: ['{runtime,nodes,authoring,samples}/**/*.test.ts'], isolate: false },
      },
      { extends: true, test: { name: 'shell', include: ['{renderer,host,electron,scripts}/**/*.test.{ts,tsx}'] } },
    ],
    maxWorkers: '100%',
    // Only a test that hangs should time out, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
