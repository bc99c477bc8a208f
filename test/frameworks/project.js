// Sets up and serves an example that is a project of its own, in examples/NAME/.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { examples } from './support.js';

const env = {
  ...process.env,
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NG_CLI_ANALYTICS: 'false',
  NODE_OPTIONS: `--import=${new URL('loopback-only.js', import.meta.url)}`,
};

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

function assertRuns(...command) {
  const { status, output } = run(...command);
  assert.equal(status, 0, output);
  return output;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a script that takes `--port`. `errors` gathers what it writes to stderr. */
async function serve(cwd, script) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  // In a group of its own, so that the server ends with the npm that started it.
  const options = { cwd, env, detached: true, stdio: ['ignore', 'ignore', 'pipe'] };
  const server = spawn('npm', ['run', '--silent', script, '--', '--port', String(port)], options);
  const errors = [];
  server.stderr.on('data', (text) => errors.push(String(text)));
  const isRunning = () => server.exitCode === null && server.signalCode === null;
  const stop = () => void (isRunning() && process.kill(-server.pid));
  process.once('exit', stop);

  while (
    !(await fetch(origin).then(
      (reply) => reply.text(),
      () => undefined,
    ))
  ) {
    assert.ok(isRunning(), errors.join(''));
    await setTimeout(100);
  }
  return { origin, errors, stop };
}

/** Installs a project's dependencies, and the built library as it is packed. */
export function setUpProject(name) {
  const folder = join(examples, name);
  assertRuns(examples, process.execPath, '../scripts/install.js', name);
  assertRuns(examples, process.execPath, 'copy-package.js', name);
  return {
    folder,
    /** Runs one of its scripts, which must succeed, and gives what it printed. */
    run: (script) => assertRuns(folder, 'npm', 'run', '--silent', script),
    /** Runs a script that may fail, and gives its `status` and `output`. */
    attempt: (script, ...args) => run(folder, 'npm', 'run', '--silent', script, '--', ...args),
    serve: (script) => serve(folder, script),
  };
}
