// Each case is a small project with the output that `wirework run` must give for it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { wirework } from '../testing/command-line.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';

const CASES = fileURLToPath(new URL('../../nodes/conformance', import.meta.url));

describe.each(['core', 'language'])('%s', (suite) => {
  for (const file of readdirSync(join(CASES, suite))) {
    const {
      about,
      project,
      frames,
      stdout,
      stderr = [],
      exit = 0,
    } = JSON.parse(readFileSync(join(CASES, suite, file), 'utf8'));

    test(`${file}: ${about}`, async () => {
      const bundle = join(scratchFolder({ 'case.json': JSON.stringify(project) }), 'case.json');
      const run = await wirework('run', bundle, '--frames', String(frames));
      expect(run.code, run.stderr).toBe(exit);
      expect(run.stdout).toBe(stdout.map((line: string) => `${line}\n`).join(''));
      for (const words of stderr) expect(run.stderr.toLowerCase()).toContain(words.toLowerCase());
    });
  }
});
