import { DEBIAN, fromDebian } from '../programs.js';
import { isListWithComma, ROWS } from './support/rows.js';
import { appPath, startPhp } from './support/servers.js';
import { conform } from './support/suite.js';

const list = {
  dialect: 'laravel',
  attributes: 'search-param="filter[search]"',
  refuses: (control, value) => control === 'note' && isListWithComma(value),
};

await conform({
  name: 'Laravel',
  needs: DEBIAN.laravel.packages,
  get: () => fromDebian(DEBIAN.laravel),
  start: () => startPhp([appPath('laravel.php')], { ROWS: JSON.stringify(ROWS) }),
  lists: {
    paginate: { ...list, path: '/paginate' },
    simplePaginate: { ...list, path: '/simple', paging: 'no total' },
    cursorPaginate: { ...list, path: '/cursor', paging: 'cursor' },
  },
});
