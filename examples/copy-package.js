// Puts the built package into node_modules, as an install would. A link would hide React and Vue from its types.
// `node copy-package.js next` does so for an example that is a project of its own.
import { cpSync, readFileSync, rmSync } from 'node:fs';

const from = new URL('../', import.meta.url);
const to = new URL(`${process.argv[2] ?? '.'}/node_modules/x-pager/`, import.meta.url);
const { files } = JSON.parse(readFileSync(new URL('package.json', from), 'utf8'));

rmSync(to, { recursive: true, force: true });
for (const name of ['package.json', ...files])
  cpSync(new URL(name, from), new URL(name, to), { recursive: true });
