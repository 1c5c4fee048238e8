import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from './processes.mjs';

const IMPORT = 'no-restricted-imports';
const cases: [file: string, code: string, rule?: string][] = [
  ['runtime/vm/a.ts', "import '#nodes/library.ts';", IMPORT],
  ['runtime/vm/b.ts', "export * from '../../authoring/edit.ts';", IMPORT],
  ['runtime/vm/c.ts', "await import('#host/files.ts');", IMPORT],
  ['runtime/vm/d.ts', "export type { Host } from '#host/handler.ts';", IMPORT],
  ['runtime/e.ts', "import 'node:fs';", IMPORT],
  ['runtime/f.ts', "import 'three';", IMPORT],
  ['runtime/g.ts', 'document.title = "";', 'no-restricted-globals'],
  ['nodes/flow/a.ts', "import '#authoring/edit.ts';", IMPORT],
  ['nodes/flow/b.ts', "import 'fs/promises';", IMPORT],
  ['authoring/a.ts', "import '#renderer/editor/store.ts';", IMPORT],
  ['authoring/b.ts', "import 'react';", IMPORT],
  ['renderer/editor/a.tsx', "import '#host/files.ts';", IMPORT],
  ['renderer/viewport/a.ts', "import '../editor/store.ts';", IMPORT],
  ['renderer/player/a.ts', "import '#renderer/editor/store.ts';", IMPORT],
  ['renderer/player/b.ts', "import '#authoring/edit.ts';", IMPORT],
  ['renderer/viewport/b.ts', "import 'react';", IMPORT],
  ['host/a.ts', "import '#renderer/viewport/scene.ts';", IMPORT],
  ['host/b.ts', "import 'electron';", IMPORT],
  ['host/c.ts', 'export let value: any;', 'no-explicit-any'],
  ['nodes/flow/fine.ts', "import '#runtime/vm/program.ts';"],
  ['runtime/world/fine.ts', "import '../vm/program.ts';"],
  ['renderer/editor/fine.ts', "import '../viewport/scene.ts'; import 'react';"],
  ['electron/fine.ts', "import '#host/handler.ts'; import 'electron';"],
  ['runtime/fine.test.ts', "import '#nodes/library.ts'; import 'node:fs';"],
];

const folder = mkdtempSync(join(tmpdir(), 'wirework-lint-'));
let findings: { filename: string; code: string }[];

beforeAll(() => {
  copyFileSync(join(root, '.oxlintrc.json'), join(folder, '.oxlintrc.json'));
  for (const [file, code] of cases) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json'], { cwd: folder, encoding: 'utf8' });
  findings = JSON.parse(stdout).diagnostics;
});

afterAll(() => rmSync(folder, { recursive: true }));

test.each(cases)('the linter judges %s: %s', (file, _code, rule) => {
  const broken = findings.filter(({ filename }) => filename.replaceAll('\\', '/') === file).map(({ code }) => code);
  expect(broken).toEqual(rule ? [expect.stringContaining(rule)] : []);
});
