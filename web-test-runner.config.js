// ENGINE chooses the browser, and BROWSERS how many of it share the files. BUNDLE=1 runs the same tests on the minified
// script-tag bundle, and ENTRY=markup runs those of one source on its entry alone.
import { readdirSync } from 'node:fs';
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

/** The files in test/elements/table that need one source and nothing else. */
const SOURCE_TESTS = {
  markup: ['markup', 'live-markup', 'row-edits', 'cell-values', 'spans', 'long-stripes'],
  rows: ['array', 'formats', 'drawn-text'],
  file: ['json-file'],
  api: ['server', 'api-dialects', 'api-filters', 'api-replies'],
  html: ['server-html', 'swapped-html', 'server-sort-focus'],
};
const entry = process.env.ENTRY;
const files = entry
  ? SOURCE_TESTS[entry].map((name) => `test/elements/table/${name}.test.js`)
  : 'test/elements/**/*.test.js';
const wholeLibrary = process.env.BUNDLE ? '/test/support/bundle.js' : '/dist/index.js';
const library = entry ? `/dist/table/${entry}.js` : wholeLibrary;

/** Deals the test files out to several browsers, which run side by side. */
function dealtTo(count) {
  const all = readdirSync('test/elements', { recursive: true })
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => `test/elements/${file}`);
  const groups = Array.from({ length: count }, (_, turn) => ({
    name: `browser ${turn + 1}`,
    files: all.filter((_, at) => at % count === turn),
    browsers: [launchers[engine]()],
  }));
  return { groups, concurrentBrowsers: count };
}

const count = Number(process.env.BROWSERS ?? 1);

export default {
  ...(count > 1 ? dealtTo(count) : { files, browsers: [launchers[engine]()] }),
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // One tab at a time, since only the front tab has focus and paints frames.
  concurrency: 1,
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
