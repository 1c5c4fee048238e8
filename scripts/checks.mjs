// The steps of `npm run lint`, `npm test` and `.ci/run`. Every step runs even if an earlier one failed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode, runTool } from './processes.mjs';
import { tallyCheck, tallyPlaywright, tallyVitest } from './tally.mjs';
import { ensureBrowser } from './test-browser.mjs';

function step(title, action) {
  console.log(`\n== ${title}`);
  const tally = action();
  if (tally.failed > 0) console.log(`== ${title} FAILED`);
  return tally;
}

export function lint() {
  return [
    step('Lint', () => tallyCheck(runTool('oxlint', 'oxlint', ['--deny-warnings']))),
    step('Format', () => tallyCheck(runTool('prettier', 'prettier', ['--check', '.']))),
    step('Types', () => tallyCheck(runTool('typescript', 'tsc', []))),
  ];
}

export function test() {
  const reports = mkdtempSync(join(tmpdir(), 'wirework-reports-'));
  const tallies = [
    step('Unit tests', () => unitTests(join(reports, 'unit.json'))),
    step('Browser tests', () => browserTests(join(reports, 'browser.json'))),
  ];
  rmSync(reports, { recursive: true });
  return tallies;
}

function unitTests(report) {
  const args = ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  return tallyVitest(runTool('vitest', 'vitest', args), report);
}

function browserTests(report) {
  const out = process.env.WIREWORK_DIST ? ['--out', process.env.WIREWORK_DIST] : [];
  if (!runNode('scripts/build.mjs', out) || !ensureBrowser()) return tallyCheck(false);
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report };
  return tallyPlaywright(runTool('@playwright/test', 'playwright', ['test', '--reporter=list,json'], { env }), report);
}
