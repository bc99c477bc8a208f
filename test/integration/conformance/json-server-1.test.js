import { isListWithComma, ROWS } from './support/rows.js';
import { fromNpm, originOf } from './support/servers.js';
import { conform } from './support/suite.js';

await conform({
  name: 'json-server 1',
  needs: 'the packages of test/integration/package.json',
  get: () => fromNpm('json-server-1/lib/app.js'),
  // Its command listens on every address, so the app is started here.
  start: ([{ createApp }]) =>
    originOf(createApp({ data: { trees: structuredClone(ROWS) } }).listen(0, undefined, '127.0.0.1')),
  lists: {
    trees: {
      path: '/trees',
      dialect: 'json-server-1',
      loadsDialect: true,
      refuses: (control, value) => control === 'q' || (control === 'note' && isListWithComma(value)),
    },
  },
});
