// Finds a Python that has Django and its packages, and starts django_app.py under it.
import { startServer } from '../server/processes.js';
import { DEBIAN, fromDebian } from './programs.js';
import { TREES } from './trees.js';

export function findPython() {
  const python = fromDebian(DEBIAN.django);
  if (!python) {
    throw new Error(
      `Found no Python with Django. Install ${DEBIAN.django.packages}, or set PYTHON to one that has them.`,
    );
  }
  return python;
}

export const startDjango = () =>
  startServer(findPython(), ['test/integration/django_app.py'], { TREES: JSON.stringify(TREES) });
