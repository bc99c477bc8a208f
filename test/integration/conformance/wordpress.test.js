import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { cachePath, DEBIAN, fromDebian, MARIADB, succeeds } from '../programs.js';
import { ROWS } from './support/rows.js';
import { appPath, run, scratchFolder, startPhp, startProgram } from './support/servers.js';
import { conform } from './support/suite.js';

/** Installing Debian's `wordpress` would bring Apache as a service, so it is only unpacked. */
function unpackWordPress() {
  const cwd = cachePath('wordpress');
  const source = join(cwd, 'usr/share/wordpress');
  if (existsSync(source)) return source;
  mkdirSync(cwd, { recursive: true });
  if (!succeeds('apt-get', ['download', 'wordpress'], { cwd })) return undefined;
  run('dpkg-deb', ['--extract', readdirSync(cwd).find((name) => name.endsWith('.deb')), '.'], { cwd });
  return source;
}

/** MariaDB with a socket in this folder, and no port. */
async function startDatabase(folder) {
  const socket = join(folder, 'socket');
  const options = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  run('mariadb-install-db', [...options, '--auth-root-authentication-method=normal', '--skip-name-resolve']);
  await startProgram(MARIADB, [...options, `--socket=${socket}`, '--skip-networking'], {
    ready: () =>
      succeeds('mariadb', ['--no-defaults', '-S', socket, '-u', 'root', '-e', 'create database trees']),
  });
  return socket;
}

// A kind is a category and a note is a tag. WordPress filters both by id.
const TERMS = [...new Set(ROWS.flatMap((row) => [row.kind, row.note]))];
const idOf = (term) => 100 + TERMS.indexOf(term);

await conform({
  name: 'WordPress',
  needs: `${DEBIAN.wordpress.packages}, and apt-get to download wordpress`,
  get: () => fromDebian(DEBIAN.wordpress) && unpackWordPress(),
  async start(source) {
    const folder = scratchFolder();
    const site = join(folder, 'site');
    // Debian's links lead to /etc, and to libraries that the REST API does not use.
    cpSync(source, site, { recursive: true, filter: (path) => !lstatSync(path).isSymbolicLink() });
    cpSync(appPath('wordpress/wp-config.php'), join(site, 'wp-config.php'));
    const env = { DATABASE_SOCKET: await startDatabase(folder) };
    const posts = ROWS.map((row) => ({ ...row, category: idOf(row.kind), tag: idOf(row.note) }));
    run('php', [appPath('wordpress/install.php'), site, JSON.stringify(posts)], {
      env: { ...process.env, ...env },
    });
    return startPhp(['-t', site], env);
  },
  lists: {
    posts: {
      path: '/?rest_route=/wp/v2/posts&orderby=id&order=asc',
      dialect: 'wordpress',
      sortsByOneField: true,
      // WordPress drops backslashes from a search, and whatever looks like a percent-encoded byte.
      readsSearch: (text) => text.replace(/\\|%[\da-f]{2}/gi, ''),
      names: {
        name: 'title.rendered',
        planted: 'date',
        planted_min: 'date_min',
        planted_max: 'date_max',
        kind: 'categories',
        note: 'tags',
      },
      choiceOf: (field, term) => idOf(term),
      refuses: (control) => control === 'name' || control.startsWith('height'),
    },
  },
});
