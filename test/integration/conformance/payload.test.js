import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { startServer } from '../../server/processes.js';
import { scripts } from './support/markup.js';
import { publish, read } from './support/reader.js';
import { matching, ROWS } from './support/rows.js';
import { appPath, scratchFolder } from './support/servers.js';
import { conform } from './support/suite.js';

const list = { dialect: 'payload', loadsDialect: true };

function testTimes(origin) {
  test("Payload: a time is the reader's own, not the server's", async (context) => {
    const url = publish(`${scripts(list)}
      <x-table server src="${origin}/api/trees" src-dialect="payload">
        <x-filter><input type="datetime-local" id="planted_min" name="planted_min"></x-filter>
        <table><thead><tr><th data-field="name">Name</th></tr></thead></table>
        <x-pager summary></x-pager>
      </x-table>`);
    const reader = await read({ url });
    await reader.page.emulateTimezone('Asia/Tokyo');
    context.after(() => reader.page.emulateTimezone());
    // That is midnight in UTC, when a tree was planted.
    await reader.fill('planted_min', '2020-10-06T09:00');
    const rows = matching({ planted_min: '2020-10-06' });
    assert.ok(rows.some(({ planted }) => planted === '2020-10-06'));
    await reader.expectAll(rows);
  });
}

await conform({
  name: 'Payload 3',
  needs: 'the packages of test/integration/package.json',
  get: () => existsSync(new URL('../node_modules/payload', import.meta.url)),
  start: () =>
    startServer(process.execPath, [appPath('payload.js')], {
      ROWS: JSON.stringify(ROWS),
      DATABASE: join(scratchFolder(), 'trees.db'),
      TZ: 'America/Chicago',
    }),
  lists: {
    trees: {
      ...list,
      path: '/api/trees',
      refuses: (control, value) => control === 'q' || (control === 'name' && /[%\\]/.test(value)),
      // The underscore is a wildcard there, as the manual says.
      misreads: (control, value) => control === 'name' && value.includes('_'),
    },
  },
  more: testTimes,
});
