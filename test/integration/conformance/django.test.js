import { startServer } from '../../server/processes.js';
import { DEBIAN, fromDebian } from '../programs.js';
import { filterForm, sortHeaders } from './support/markup.js';
import { isListWithComma, ROWS } from './support/rows.js';
import { appPath } from './support/servers.js';
import { conform } from './support/suite.js';

await conform({
  name: 'Django',
  needs: `${DEBIAN.django.packages}, or PYTHON set to a Python that has them`,
  get: () => fromDebian(DEBIAN.django),
  start: (python) =>
    startServer(python, [appPath('django_app.py')], {
      ROWS: JSON.stringify(ROWS),
      CONTROLS: filterForm({}) + sortHeaders({}).join(' '),
    }),
  lists: {
    'REST framework with filterset_fields': {
      path: '/lookups',
      dialect: 'django-filter',
      loadsDialect: true,
      refuses: (control, value) => control === 'note' && isListWithComma(value),
    },
    'REST framework with a FilterSet': { path: '/filterset', dialect: 'drf' },
    'django-tables2': { path: '/table', dialect: 'django-tables2', html: true },
  },
});
