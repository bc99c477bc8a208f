// ENGINE chooses the browser. BUNDLE=1 runs the same tests on the minified script-tag bundle.
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { launchOptions } from './scripts/browsers.js';
import { historyPlugin } from './test/support/history-plugin.js';
import { inputPlugin } from './test/support/input-plugin.js';
import { totalReporter } from './test/support/total-reporter.js';
import { webkitLauncher } from './test/support/webkit-launcher.js';

const launchers = {
  chromium: () => chromeLauncher({ launchOptions: launchOptions('chromium') }),
  firefox: () =>
    Object.assign(chromeLauncher({ launchOptions: launchOptions('firefox') }), { name: 'Firefox' }),
  webkit: webkitLauncher,
};
const engine = process.env.ENGINE || 'chromium';
if (!Object.hasOwn(launchers, engine)) {
  throw new Error(`ENGINE must be one of ${Object.keys(launchers).join(', ')}; got "${engine}".`);
}
const library = process.env.BUNDLE ? '/test/support/bundle.js' : '/dist/index.js';

export default {
  files: 'test/elements/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // One tab at a time, since only the front tab has focus and paints frames.
  concurrency: 1,
  browsers: [launchers[engine]()],
  plugins: [
    { name: 'library', resolveImport: ({ source }) => (source === 'x-pager' ? library : undefined) },
    inputPlugin,
    historyPlugin(engine),
  ],
  reporters: [defaultReporter({ reportTestProgress: false }), totalReporter],
  testFramework: { config: { timeout: 15_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
};
