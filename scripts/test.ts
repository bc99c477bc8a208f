// Runs suites of tests in Chromium and Node, names each file as it ends, and prints the total.
// `npm test` runs the quick ones. `npm run test:slow` runs the rest, with `--slow`, and
// `npm run test:entries` those of each source on its own entry, with `--entries`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { findBrowser } from './browsers.js';

/** These folders of test/ have runners of their own. */
const APART = ['elements', 'integration', 'frameworks', 'package'];
/** These open whole pages, or start many processes. */
const SLOW = ['demo', 'dialects', 'docs', 'e2e', 'lit-ssr', 'locales'];

const SOURCES = ['markup', 'rows', 'file', 'api', 'html'];
/** Runners that start together would all choose the same free port. */
const FIRST_PORT = 8300;
const ELEMENT_RUNNER = 'node_modules/@web/test-runner/dist/bin.js';

const total = { passed: 0, failed: 0 };

/** Runs Node, and adds the counts that it prints last. A run that crashes or passes nothing is a failure. */
async function run(args: string[], settings: Record<string, string> = {}): Promise<void> {
  const env = { ...process.env, ENGINE: 'chromium', ...settings };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  let [passed, failed] = [0, 0];
  createInterface(child.stdout).on('line', (printed) => {
    // The element runner clears lines of the terminal as it goes.
    const line = stripVTControlCharacters(printed);
    if (line.trim()) console.log(line);
    const counts = /(\d+) passed, (\d+) failed/.exec(line);
    if (counts) [, passed, failed] = counts.map(Number);
  });
  const [status] = await once(child, 'close');
  total.passed += passed;
  total.failed += failed || Number(status !== 0 || !passed);
}

function runNodeTests(folders: string[], atOnce: number): Promise<void> {
  const files = folders.flatMap((folder) =>
    readdirSync(join('test', folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.test.js'))
      .map((file) => join('test', folder, file)),
  );
  const reporter = '--test-reporter=./test/support/failure-reporter.js';
  return run(['--test', `--test-concurrency=${atOnce}`, reporter, ...files]);
}

try {
  findBrowser('chromium');
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}

if (process.argv.includes('--slow')) {
  await runNodeTests(SLOW, 2);
} else if (process.argv.includes('--entries')) {
  await Promise.all(
    SOURCES.map((source, at) => run([ELEMENT_RUNNER, '--port', String(FIRST_PORT + at)], { ENTRY: source })),
  );
} else {
  const quick = readdirSync('test', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && ![...APART, ...SLOW].includes(entry.name))
    .map(({ name }) => name);
  // The element tests spend much of their time waiting for frames, so the others run beside them.
  await Promise.all([runNodeTests(quick, 1), run([ELEMENT_RUNNER], { BROWSERS: '2' })]);
}

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
