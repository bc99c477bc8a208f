// Writes custom-elements.json and docs/reference.md from the source. With --check, it fails if they are stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { disagreements } from './reference/agreement.ts';
import { readApi } from './reference/api.ts';
import { renderManifest } from './reference/manifest.ts';
import { renderMarkdown } from './reference/markdown.ts';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const api = readApi();
const files = { 'custom-elements.json': renderManifest(api), 'docs/reference.md': renderMarkdown(api) };

for (const problem of disagreements(api)) {
  console.error(problem);
  process.exitCode = 1;
}

for (const [path, text] of Object.entries(files)) {
  if (!check) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== text) {
    console.error(`${path} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  }
}
