// The manual's other examples run in a browser. This one is for a server.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { blocks } from '../docs/pages.js';
import { root } from '../support/browser.js';

it("the manual's server render has the pager's links and the header's", () => {
  const { code } = blocks('mjs').find(({ code }) => code.includes('collectResult'));
  const input = `${code}\nconsole.log(body);`;
  const body = execFileSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input,
    encoding: 'utf8',
  });
  assert.match(body, /href="\/cities\?page=3"/);
  assert.match(body, /href="\/cities\?sort=name"/);
});
