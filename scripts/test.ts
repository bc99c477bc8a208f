// Runs the Node tests and the element tests in Chromium, and prints their total.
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

/** The number in the last match, since a runner's summary comes last. */
const lastCount = (output: string, pattern: RegExp): number =>
  Number([...output.matchAll(pattern)].at(-1)?.[1] ?? 0);

const total = { passed: 0, failed: 0 };

/** Runs Node, and adds the counts that it prints. A run that crashes or passes nothing is a failure. */
async function run(args: string[], passes: RegExp, failures: RegExp[]): Promise<void> {
  const env = { ...process.env, ENGINE: 'chromium' };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text;
    process.stdout.write(text);
  });
  const [status] = await once(child, 'close');

  output = stripVTControlCharacters(output);
  const passed = lastCount(output, passes);
  const failed = failures.reduce((sum, pattern) => sum + lastCount(output, pattern), 0);
  total.passed += passed;
  total.failed += failed || Number(status !== 0 || !passed);
}

try {
  findBrowser('chromium');
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}

await run(
  ['--test', '--test-concurrency=1', '--test-reporter=spec', ...nodeTests('test')],
  /^ℹ pass (\d+)$/gm,
  [/^ℹ fail (\d+)$/gm, /^ℹ cancelled (\d+)$/gm],
);
await run(['node_modules/@web/test-runner/dist/bin.js'], /Elements: (\d+) passed/g, [
  /Elements: \d+ passed, (\d+) failed/g,
]);

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
