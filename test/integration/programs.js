// The servers that npm does not have: where each comes from, and how it is found.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { aptInstall } from '../../scripts/browsers.js';

/** Where a download is kept between runs. */
export const cachePath = (name) => fileURLToPath(new URL(`.cache/${name}`, import.meta.url));

export const succeeds = (command, args, options) => spawnSync(command, args, options).status === 0;

/** As `succeeds`, for a command that may run beside others. */
export const finishes = (command, args, stdio = 'ignore') =>
  new Promise((resolve) => {
    const child = spawn(command, args, { stdio });
    child.on('error', () => resolve(false)).on('close', (status) => resolve(status === 0));
  });

const hasPhp = (...extensions) =>
  succeeds('php', [
    '-r',
    `exit(${extensions.map((name) => `extension_loaded('${name}')`).join(' && ')} ? 0 : 1);`,
  ]);

// These read Django's settings as they are imported.
const DJANGO_PROBE =
  'from django.conf import settings; settings.configure(); import rest_framework, django_filters, django_tables2';
const LARAVEL_PROBE = ['Database', 'Pagination', 'Http'].map(
  (part) => `require 'Illuminate/${part}/autoload.php';`,
);
export const MARIADB = '/usr/sbin/mariadbd';

/** Name no package that brings a system service: `mariadb-server-core`, not `mariadb-server`. */
export const DEBIAN = {
  django: {
    packages: 'python3-djangorestframework python3-django-filters python3-django-tables2',
    locate: () =>
      [process.env.PYTHON, '/usr/bin/python3', 'python3'].find(
        (python) => python && succeeds(python, ['-c', DJANGO_PROBE]),
      ),
  },
  laravel: {
    packages: 'php-cli php-sqlite3 php-illuminate-database php-illuminate-pagination php-illuminate-http',
    locate: () => hasPhp('pdo_sqlite') && succeeds('php', ['-r', LARAVEL_PROBE.join('')]),
  },
  wordpress: {
    packages: 'mariadb-server-core mariadb-client-core php-cli php-mysql php-mbstring php-xml',
    locate: () => existsSync(MARIADB) && hasPhp('mysqli', 'mbstring', 'xml'),
  },
};

/** Installs the packages of some servers with one call of apt. */
export const installFromDebian = (servers) =>
  aptInstall(`--no-install-recommends ${servers.map(({ packages }) => packages).join(' ')}`);

/** What a server's `locate` finds, after installing its packages if need be. */
export const fromDebian = (server) => server.locate() || (installFromDebian([server]) && server.locate());

/** The path of Meilisearch, from conda-forge. */
export async function getMeilisearch() {
  const folder = cachePath('meilisearch');
  const program = `${folder}/bin/meilisearch`;
  const create = [
    'create',
    '-y',
    '-p',
    folder,
    '--override-channels',
    '-c',
    'conda-forge',
    'meilisearch=1.5',
  ];
  return (existsSync(program) || (await finishes('micromamba', create))) && program;
}
