// The demo as `npm start` builds and serves it, and a browser to visit it with.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { launch, root } from '../support/browser.js';

const htmlIn = (folder) =>
  readdirSync(new URL(folder, root))
    .filter((name) => name.endsWith('.html') && name !== 'needs-server.html')
    .map((name) => folder + name);

/** Every file that has the demo's header. */
export const PAGES = ['index.html', ...htmlIn('demo/')];
export const BOOTSTRAP_PAGES = htmlIn('demo/frames/').filter((path) => path.includes('bootstrap'));

export const runScript = (...args) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', ...args], { cwd: root });

async function startServer() {
  const server = spawn(process.execPath, ['--import', 'tsx', 'demo/server/main.ts'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  after(() => server.kill());
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const [address] = /http\S+/.exec(line) ?? [];
  if (!address) throw new Error(`The demo's server did not start: ${line}`);
  return address;
}

/** `site` is the address, with a slash at its end. */
export const [browser, site] = await Promise.all([
  launch(),
  startServer(),
  runScript('demo/build-data.ts'),
  runScript('demo/build-assets.ts'),
]);
