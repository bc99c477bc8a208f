import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { mock, test } from 'node:test';
import { apiMarkup } from './support/markup.js';
import { publish, read } from './support/reader.js';
import { AWKWARD, ROWS } from './support/rows.js';
import { appPath, fromNpm, originOf, scratchFolder } from './support/servers.js';
import { conform } from './support/suite.js';

async function start([{ default: exported }]) {
  // It prints the whole state of its parser for each request that it refuses.
  mock.method(console, 'error', () => {});
  const mockdataPath = scratchFolder();
  writeFileSync(join(mockdataPath, 'Trees.json'), JSON.stringify(ROWS));
  const service = new exported.default({
    services: [{ urlPath: '/odata', metadataPath: appPath('odata-metadata.xml'), mockdataPath }],
    annotations: [],
  });
  await service.isReady;
  const route = service.getRouter();
  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    route(request, response, (error) => response.writeHead(error ? 500 : 404).end(error?.message));
  });
  return originOf(server.listen(0, '127.0.0.1'));
}

function testGrammar() {
  test("OData's grammar reads each awkward text in a filter as one string", async () => {
    const { defaultParser } = await import('@odata/parser');
    const list = { dialect: 'odata' };
    const empty = publish(JSON.stringify({ value: [], '@odata.count': 0 }));
    const reader = await read({ url: publish(apiMarkup(list, empty)) });
    for (const [text] of Object.values(AWKWARD)) {
      await reader.fill('note', text);
      const [, sent] = /[?&]\$filter=([^&]*)/.exec(reader.requests.at(-1));
      const { type, value } = defaultParser.filter(sent);
      const string = decodeURIComponent(value.right.raw).slice(1, -1).replaceAll("''", "'");
      assert.deepEqual([type, value.right.value, string], ['EqualsExpression', 'Edm.String', text]);
      await reader.reset();
    }
  });
}

await conform({
  name: 'OData 4 (a mock server)',
  needs: 'the packages of test/integration/package.json',
  get: () => fromNpm('@sap-ux/fe-mockserver-core'),
  start,
  lists: {
    trees: {
      path: '/odata/Trees',
      dialect: 'odata',
      searchesByCase: true,
      // It does not take the escape off a backslash in a phrase.
      readsSearch: (text) => text.replaceAll('\\', '\\\\'),
      // Its parser refuses what OData's grammar allows, so the grammar itself checks those requests.
      rejects: (control, value) => control !== 'q' && /['"\\]/.test(value) && /HTTP 500/,
    },
  },
  more: testGrammar,
});
