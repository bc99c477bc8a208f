import { startServer } from '../../server/processes.js';
import { ROWS } from './support/rows.js';
import { appPath, succeeds } from './support/servers.js';
import { conform } from './support/suite.js';

await conform({
  name: 'OData (SAP CAP 9)',
  needs: 'npm, and ACCEPT_SAP_LICENSE=1: see docs/conformance.md',
  // To install CAP is to accept SAP's own licence, so that is each person's choice.
  get: () =>
    process.env.ACCEPT_SAP_LICENSE === '1' &&
    succeeds(process.execPath, ['scripts/install.js', appPath('cap')]),
  start: () => startServer(process.execPath, [appPath('cap/trees.js')], { ROWS: JSON.stringify(ROWS) }),
  lists: {
    trees: {
      path: '/odata/Trees',
      dialect: 'odata',
      // OData joins the terms of a search by "and", but CAP on SQLite reads only the first.
      readsSearch: (text) => text.split(/[ ,]/)[0],
    },
  },
});
