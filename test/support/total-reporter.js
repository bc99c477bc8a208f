// Names each file as it ends, and ends a run with `N passed, N failed`. Unlike the runner's own count, that includes
// files that crashed.
import { relative } from 'node:path';

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export const totalReporter = {
  reportTestFileResults({ logger, testFile, sessionsForTestFile: [session] }) {
    const time = testsOf(session.testResults).reduce((sum, test) => sum + (test.duration ?? 0), 0);
    logger.log(
      `${session.passed ? 'ok' : 'FAILED'} ${relative('.', testFile)} (${(time / 1000).toFixed(1)} s)`,
    );
  },
  stop({ sessions }) {
    let [passed, failed] = [0, 0];
    for (const session of sessions) {
      const tests = testsOf(session.testResults).filter((test) => !test.skipped);
      const passes = tests.filter((test) => test.passed).length;
      passed += passes;
      failed += tests.length - passes || Number(!session.passed);
    }
    // The runner redraws its progress bar until it exits.
    process.once('exit', () => process.stdout.write(`Elements: ${passed} passed, ${failed} failed\n`));
  },
};
