import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { checkout, run } from './support.js';

test('npm pack builds, leaves prepare out of the tarball, and puts package.json back', (t) => {
  // A copy with a quick build and nothing to install, so that the checkout is left alone.
  const folder = mkdtempSync(join(tmpdir(), 'x-pager-'));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync(join(checkout, 'scripts/pack-manifest.js'), join(folder, 'scripts/pack-manifest.js'));
  writeFileSync(join(folder, 'scripts/install.js'), '');
  const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  manifest.scripts.build = 'mkdir -p dist && touch dist/index.js';
  const text = JSON.stringify(manifest);
  writeFileSync(join(folder, 'package.json'), text);

  const tarball = run(folder, 'npm', 'pack', '--silent').trim();
  const packed = JSON.parse(run(folder, 'tar', '-xOf', tarball, 'package/package.json'));
  assert.ok(manifest.scripts.prepare, 'An install from git needs prepare.');
  assert.equal(packed.scripts.prepare, undefined);
  assert.match(run(folder, 'tar', '-tf', tarball), /dist\/index\.js/);
  assert.equal(readFileSync(join(folder, 'package.json'), 'utf8'), text);
});
