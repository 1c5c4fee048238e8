import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { nodePages } from './node-pages.ts';

test('the node reference is as the declarations give it (`npm run docs` writes it)', async () => {
  const pages = nodePages(library);
  for (const [file, text] of pages) await expect(text).toMatchFileSnapshot(`../docs/nodes/${file}`);
  expect(readdirSync(new URL('../docs/nodes', import.meta.url)).filter((file) => !pages.has(file))).toEqual([]);
});
