// Starts django_app.py under a Python that has Django REST framework and django-tables2.
import { spawnSync } from 'node:child_process';
import { aptInstall } from '../../scripts/browsers.js';
import { startServer } from '../server/processes.js';
import { TREES } from './trees.js';

const PACKAGES = 'python3-djangorestframework python3-django-tables2';
// django-tables2 reads Django's settings as it is imported.
const PROBE = 'from django.conf import settings; settings.configure(); import rest_framework, django_tables2';

const locate = () =>
  [process.env.PYTHON, '/usr/bin/python3', 'python3'].find(
    (python) => python && spawnSync(python, ['-c', PROBE]).status === 0,
  );

export function startDjango() {
  const python = locate() ?? (aptInstall(PACKAGES) ? locate() : undefined);
  if (!python)
    throw new Error(`Found no Python with Django. Install ${PACKAGES}, or set PYTHON to one that has them.`);
  return startServer(python, ['test/integration/django_app.py'], { TREES: JSON.stringify(TREES) });
}
