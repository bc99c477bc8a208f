// Runs the Node tests and the element tests in Chromium, and prints their failures and their total.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { findBrowser } from './browsers.js';

/** These folders of test/ have runners of their own. */
const APART = ['elements', 'integration', 'frameworks', 'package'].map((name) => join('test', name));

function nodeTests(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith('.test.js') ? [path] : [];
    return entry.name === 'node_modules' || APART.includes(path) ? [] : nodeTests(path);
  });
}

const total = { passed: 0, failed: 0 };

/** Runs Node, and adds the counts that it prints last. A run that crashes or passes nothing is a failure. */
async function run(args: string[]): Promise<void> {
  const env = { ...process.env, ENGINE: 'chromium' };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
  const [status] = await once(child, 'close');
  // The element runner clears lines of the terminal as it goes.
  console.log(
    stripVTControlCharacters(output)
      .replace(/\n{3,}/g, '\n\n')
      .trim(),
  );

  const [, passed = 0, failed = 0] =
    [...output.matchAll(/(\d+) passed, (\d+) failed/g)].at(-1)?.map(Number) ?? [];
  total.passed += passed;
  total.failed += failed || Number(status !== 0 || !passed);
}

try {
  findBrowser('chromium');
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}

console.log('Running the Node tests and the element tests in Chromium. This takes some minutes.');
// Both spend most of their time waiting for a browser, so they run side by side.
await Promise.all([
  run([
    '--test',
    '--test-concurrency=1',
    '--test-reporter=./test/support/failure-reporter.js',
    ...nodeTests('test'),
  ]),
  run(['node_modules/@web/test-runner/dist/bin.js']),
]);

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
