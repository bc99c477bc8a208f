import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { examples } from './support.js';

function assertTypeChecks(project) {
  const vueTsc = join(examples, 'node_modules/vue-tsc/bin/vue-tsc.js');
  const { status, stdout, stderr } = spawnSync(process.execPath, [vueTsc, '-p', project], {
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
}

test('the examples type-check', () => assertTypeChecks(examples));

for (const [entry, file] of [
  ['x-pager/react', 'uses.tsx'],
  ['x-pager/vue', 'TemplateUses.vue'],
]) {
  test(`${entry} accepts right uses and rejects wrong ones`, (t) => {
    // The project lies under examples/, where React and Vue are installed.
    mkdirSync(join(examples, '.cache'), { recursive: true });
    const project = mkdtempSync(join(examples, '.cache/types-'));
    t.after(() => rmSync(project, { recursive: true }));
    cpSync(new URL(`types/${file}`, import.meta.url), join(project, file));
    const config = { extends: '../../tsconfig.json', compilerOptions: { types: [] }, files: [file] };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
    assertTypeChecks(project);
  });
}
