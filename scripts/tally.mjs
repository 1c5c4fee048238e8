// Counts outcomes for the last line of `npm test` and `.ci/run`.
import { existsSync, readFileSync } from 'node:fs';

/** A check that passes counts for nothing, so that the passed count is a count of tests. */
export function tallyCheck(succeeded) {
  return { passed: 0, failed: succeeded ? 0 : 1 };
}

/** A runner can fail with no failed test, as when a file does not load. That counts as one failure. */
function tallyRun(succeeded, reportFile, count) {
  if (!existsSync(reportFile)) return tallyCheck(false);
  const { passed, failed } = count(JSON.parse(readFileSync(reportFile, 'utf8')));
  return { passed, failed: succeeded ? failed : Math.max(failed, 1) };
}

export function tallyVitest(succeeded, reportFile) {
  return tallyRun(succeeded, reportFile, (report) => ({
    passed: report.numPassedTests,
    failed: report.numFailedTests,
  }));
}

export function tallyPlaywright(succeeded, reportFile) {
  return tallyRun(succeeded, reportFile, ({ stats }) => ({
    passed: stats.expected,
    failed: stats.unexpected + stats.flaky,
  }));
}

export function finish(tallies) {
  const total = (key) => tallies.reduce((sum, tally) => sum + tally[key], 0);
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  process.exitCode = total('failed') > 0 ? 1 : 0;
}
