// Installs the package as a user would, in a folder outside the checkout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { root } from '../support/browser.js';

export const checkout = fileURLToPath(root);

/** Runs a command that must pass, and returns what it printed. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** One of the checkout's own tools. */
export const tool = (name) => join(checkout, 'node_modules/.bin', name);

function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'x-pager-')));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Packs what is built, and returns the tarball's path. */
export function pack() {
  const folder = scratch();
  run(checkout, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** Returns the folder of a new project that depends on the package. */
export function install(source) {
  const project = scratch();
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return project;
}
