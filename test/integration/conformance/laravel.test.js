import { isListWithComma, ROWS } from './support/rows.js';
import { appPath, fromDebian, hasPhp, startPhp, succeeds } from './support/servers.js';
import { conform } from './support/suite.js';

const PACKAGES = 'php-cli php-sqlite3 php-illuminate-database php-illuminate-pagination php-illuminate-http';
const PROBE = ['Database', 'Pagination', 'Http'].map((part) => `require 'Illuminate/${part}/autoload.php';`);

const list = {
  dialect: 'laravel',
  attributes: 'search-param="filter[search]"',
  refuses: (control, value) => control === 'note' && isListWithComma(value),
};

await conform({
  name: 'Laravel',
  needs: PACKAGES,
  get: () => fromDebian(PACKAGES, () => hasPhp('pdo_sqlite') && succeeds('php', ['-r', PROBE.join('')])),
  start: () => startPhp([appPath('laravel.php')], { ROWS: JSON.stringify(ROWS) }),
  lists: {
    paginate: { ...list, path: '/paginate' },
    simplePaginate: { ...list, path: '/simple', paging: 'no total' },
    cursorPaginate: { ...list, path: '/cursor', paging: 'cursor' },
  },
});
