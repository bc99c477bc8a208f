import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { examples } from './support.js';

test("React's and Vue's types accept the tools' options and event, and reject what can only be read", (t) => {
  // The project lies under examples/, where React and Vue are installed.
  mkdirSync(join(examples, '.cache'), { recursive: true });
  const project = mkdtempSync(join(examples, '.cache/types-'));
  t.after(() => rmSync(project, { recursive: true }));
  const files = ['tools.tsx', 'ToolUses.vue'];
  for (const file of files) cpSync(new URL(`types/${file}`, import.meta.url), join(project, file));
  const config = { extends: '../../tsconfig.json', compilerOptions: { types: [] }, files };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));

  const vueTsc = join(examples, 'node_modules/vue-tsc/bin/vue-tsc.js');
  const { status, stdout, stderr } = spawnSync(process.execPath, [vueTsc, '-p', project], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
});
