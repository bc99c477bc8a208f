// Ends a run with `N passed, N failed`. Unlike the runner's own count, it includes files that crashed.
const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export const totalReporter = {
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
