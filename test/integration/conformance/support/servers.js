// What the servers' files share: starting and stopping them on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const appPath = (name) => fileURLToPath(new URL(`../apps/${name}`, import.meta.url));

/** Runs a command to its end, and throws its output if it fails. */
export function run(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status !== 0) throw error ?? new Error(`${command} exited with ${status}: ${stdout}${stderr}`);
}

/** The npm packages, or nothing if one is not installed. */
export const fromNpm = (...names) =>
  Promise.all(names.map((name) => import(name))).catch((error) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  });

/** A folder that is removed when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'x-pager-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** The origin of a Node server that was told to listen. It stops when the test file ends. */
export async function originOf(server) {
  if (!server.listening) await once(server, 'listening');
  after(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** For a program that cannot choose a port and tell which. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs a program until the test file ends, and waits for `ready` to say yes. */
export async function startProgram(command, args, { ready, ...options }) {
  const child = spawn(command, args, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  let running = true;
  const ended = once(child, 'close')
    .catch((error) => (output += error.message))
    .finally(() => (running = false));
  after(() => (child.kill(), ended));
  process.once('exit', () => child.kill());
  const deadline = Date.now() + 120_000;
  while (!(await ready())) {
    if (!running || Date.now() > deadline) throw new Error(`${command} did not start: ${output}`);
    await sleep(100);
  }
}

export const answers = (url) =>
  fetch(url).then(
    () => true,
    () => false,
  );

/** PHP's own web server. The opcode cache spares it reading a framework again for each request. */
export async function startPhp(args, env) {
  const address = `127.0.0.1:${await freePort()}`;
  await startProgram(
    'php',
    ['-d', 'opcache.enable_cli=1', '-d', 'allow_url_fopen=0', '-S', address, ...args],
    {
      env: { ...process.env, ...env },
      ready: () => answers(`http://${address}/`),
    },
  );
  return `http://${address}`;
}
