import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{runtime,nodes,authoring,renderer,host,electron,samples,scripts}/**/*.test.{ts,tsx}'],
    // Only a test that hangs should time out, however busy the machine is.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
