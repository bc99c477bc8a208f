// ENGINE chooses the browser. BUNDLE=1 runs the same tests on the minified script-tag bundle.
import { chromeLauncher } from '@web/test-runner';
import { launchOptions } from './scripts/browsers.js';

const engine = process.env.ENGINE === 'firefox' ? 'firefox' : 'chromium';
const library = process.env.BUNDLE ? '/test/support/bundle.js' : '/dist/index.js';

export default {
  files: 'test/elements/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // One tab at a time, since only the front tab has focus and paints frames.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: launchOptions(engine) })],
  plugins: [{ name: 'library', resolveImport: ({ source }) => (source === 'x-pager' ? library : undefined) }],
  testFramework: { config: { timeout: 15_000 } },
  testsFinishTimeout: 600_000,
};
