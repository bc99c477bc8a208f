import { startServer } from '../../server/processes.js';
import { filterForm, sortHeaders } from './support/markup.js';
import { isListWithComma, ROWS } from './support/rows.js';
import { appPath, fromDebian, succeeds } from './support/servers.js';
import { conform } from './support/suite.js';

const PACKAGES = 'python3-djangorestframework python3-django-filters python3-django-tables2';
// These read Django's settings as they are imported.
const PROBE =
  'from django.conf import settings; settings.configure(); import rest_framework, django_filters, django_tables2';

await conform({
  name: 'Django',
  needs: `${PACKAGES}, or PYTHON set to a Python that has them`,
  get: () =>
    fromDebian(PACKAGES, () =>
      [process.env.PYTHON, '/usr/bin/python3', 'python3'].find(
        (python) => python && succeeds(python, ['-c', PROBE]),
      ),
    ),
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
