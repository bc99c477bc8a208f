// Builds dist/, unless it is still what the last build made of the same sources.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';

const INPUTS = ['src', 'scripts', 'package.json', 'package-lock.json', 'rollup.config.js', 'tsconfig.json'];
const STAMP = 'node_modules/.built';

/** @type {(path: string) => string[]} */
function filesIn(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => filesIn(join(path, name)))
    : [path];
}

/** @type {() => string} */
function fingerprint() {
  const hash = createHash('sha256');
  for (const file of [...INPUTS, 'dist'].flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** @type {(script: string) => void} */
function run(script) {
  const { status } = spawnSync(process.execPath, [script], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** @type {(options: import('rollup').RollupOptions) => Promise<void>} */
async function bundle(options) {
  const build = await rollup({ ...options, logLevel: 'silent' });
  await build.write(/** @type {import('rollup').OutputOptions} */ (options.output));
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== fingerprint()) {
  console.error('Building dist/…');
  rmSync('dist', { recursive: true, force: true });
  run('node_modules/typescript/bin/tsc');
  run('scripts/bundle-papa.js');
  run('scripts/build-css.js');
  // The config reads the modules that tsc has just written. Each bundle is minified in a thread of its own.
  const { default: bundles } = await import('../rollup.config.js');
  await Promise.all(bundles.map(bundle));
  rmSync(STAMP, { force: true });
  writeFileSync(STAMP, fingerprint());
}
