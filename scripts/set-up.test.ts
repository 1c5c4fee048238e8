import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findChromium } from './chromium-binary.mjs';
import { downloadElectron } from './electron-download.mjs';
import { packagesAreInstalled } from './packages.mjs';
import { root } from './processes.mjs';
import { tallyPlaywright, tallyVitest } from './tally.mjs';

function folderWith(files: Record<string, unknown>) {
  const folder = mkdtempSync(join(tmpdir(), 'wirework-set-up-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [file, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), typeof contents === 'string' ? contents : JSON.stringify(contents));
  }
  return folder;
}

describe('packages', () => {
  const packages = { '': {}, 'node_modules/a': { version: '1.0.0' }, 'node_modules/b': { optional: true } };

  test.each([
    ['missing on a fresh clone', undefined, false],
    ['missing when the lock file has moved on', '0.9.0', false],
    ['installed without those for other systems', '1.0.0', true],
  ])('count as %s', (_, version, installed) => {
    const present = version ? { 'node_modules/a/package.json': { version } } : {};
    expect(packagesAreInstalled(folderWith({ 'package-lock.json': { packages }, ...present }))).toBe(installed);
  });

  test('the lock file names no registry', () => {
    expect(readFileSync(join(root, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
  });
});

describe("Electron's download, with a stand-in installer", () => {
  test('fails quietly when the installer fails', async () => {
    const onDownload = vi.fn();
    expect(await downloadElectron(folderWith({ 'install.js': 'process.exit(1)' }), { onDownload })).toBe(false);
    expect(onDownload).not.toHaveBeenCalled();
  });

  test('is given up when nothing arrives', async () => {
    const stalled = folderWith({ 'install.js': 'setInterval(() => {}, 1000)' });
    expect(await downloadElectron(stalled, { patienceMs: 200, onDownload() {} })).toBe(false);
  });

  test('is announced once when bytes arrive, and runs to its end', async () => {
    const folder = folderWith({
      'install.js': `const fs = require('node:fs');
        setInterval(() => {
          fs.appendFileSync(require('node:os').tmpdir() + '/electron.zip', 'x');
          if (fs.existsSync(__dirname + '/finish')) process.exit(0);
        }, 10);`,
    });
    const onDownload = vi.fn(() => writeFileSync(join(folder, 'finish'), ''));
    expect(await downloadElectron(folder, { onDownload })).toBe(true);
    expect(onDownload).toHaveBeenCalledOnce();
  });
});

test('a browser on the PATH is found, unless another is named', () => {
  const folder = folderWith({ 'google-chrome': '' });
  expect(findChromium({ PATH: folder })).toBe(join(folder, 'google-chrome'));
  expect(findChromium({ PATH: folder, WIREWORK_CHROMIUM: 'mine' })).toBe('mine');
});

describe('the count of tests', () => {
  const report = (contents: object) => join(folderWith({ 'report.json': contents }), 'report.json');

  test("follows the runners' reports", () => {
    expect(tallyVitest(false, report({ numPassedTests: 5, numFailedTests: 2 }))).toEqual({ passed: 5, failed: 2 });
    const stats = { expected: 3, unexpected: 1, flaky: 1 };
    expect(tallyPlaywright(false, report({ stats }))).toEqual({ passed: 3, failed: 2 });
  });

  test('has a failure when a runner fails outside any test', () => {
    expect(tallyVitest(false, report({ numPassedTests: 5, numFailedTests: 0 }))).toEqual({ passed: 5, failed: 1 });
    expect(tallyVitest(true, join(folderWith({}), 'none.json'))).toEqual({ passed: 0, failed: 1 });
  });
});
