import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { root } from '../support/browser.js';

const read = (path) => readFileSync(new URL(`dist/${path}`, root), 'utf8');

test('Papa Parse is in the tools with its licence notice, and not in the main script', () => {
  assert.match(read('tools/csv/papa.js'), /Permission is hereby granted/);
  assert.match(read('x-pager.tools.min.js'), /Papa Parse[^]{0,80}License: MIT/);
  assert.doesNotMatch(read('x-pager.min.js'), /Papa Parse|MissingQuotes/);
});
