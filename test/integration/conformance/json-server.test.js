import { ROWS } from './support/rows.js';
import { fromNpm, originOf } from './support/servers.js';
import { conform } from './support/suite.js';

await conform({
  name: 'json-server 0.17',
  needs: 'the packages of test/integration/package.json',
  get: () => fromNpm('json-server'),
  start: ([
    {
      default: { create, defaults, router },
    },
  ]) =>
    originOf(
      create()
        .use(defaults({ logger: false, readOnly: true }), router({ trees: structuredClone(ROWS) }))
        .listen(0, '127.0.0.1'),
    ),
  lists: { trees: { path: '/trees', dialect: 'json-server', searchesPhrases: true } },
});
