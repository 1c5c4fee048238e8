import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { bundleSchema } from '#runtime/project/schema.ts';
import { wirework } from '../testing/command-line.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';

const page = readFileSync(new URL('../../docs/format.md', import.meta.url), 'utf8').replaceAll('\r', '');

test("the format page's bundle is canonical and plays", async () => {
  const example = /```json\n(.*?)```/s.exec(page)![1]!;
  const bundle = join(scratchFolder({ 'hello.json': example }), 'hello.json');
  expect((await wirework('export', bundle, '--json', '-')).stdout).toBe(example);
  expect((await wirework('run', bundle)).stdout).toBe('Hello\n');
});

test('the format page names every key of the schemas', () => {
  const keys = new Set<string>();
  z.toJSONSchema(bundleSchema, {
    override: ({ jsonSchema }) => Object.keys(jsonSchema.properties ?? {}).forEach((key) => keys.add(key)),
  });
  expect(keys).toContain('wires');
  expect([...keys].filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
