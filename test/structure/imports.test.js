import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

/** The import rules that a file would break if it held this one line. */
async function broken(filePath, line) {
  const [{ messages }] = await eslint.lintText(line, { filePath });
  return messages.map(({ ruleId }) => ruleId).filter((rule) => rule.startsWith('imports/'));
}

for (const [file, line, rules] of [
  ['src/list/new.ts', "import '../browser/tree.js';", []],
  ['src/elements/table/new.ts', "import '../../sources/source.js';", []],
  ['src/list/new.ts', "import 'lit';", ['imports/one-way']],
  ['src/core/new.ts', "export type { Row } from '../sources/markup/grid.js';", ['imports/one-way']],
  ['src/elements/pager/new.ts', "import type { XTable } from '../table/table.js';", ['imports/one-way']],
  ['src/elements/pager/new.ts', "import '../../rows/column.js';", ['imports/one-way']],
  ['src/elements/controllers/new.ts', "import '../list-element.js';", ['imports/one-way']],
  ['src/elements/filter/new.ts', "import '../../index.js';", ['imports/one-way']],
  ['src/list/roles.ts', "import type { List } from './list.js';", ['imports/no-cycle']],
  ['src/core/text.ts', "export type State = typeof import('./state-url.js');", ['imports/no-cycle']],
]) {
  test(`ESLint ${rules.length ? 'refuses' : 'allows'} ${line} in ${file}`, async () =>
    assert.deepEqual(await broken(file, line), rules));
}
