// Starts real servers for the demo's tests and the integration tests. Each stops when the test file ends.
import { spawn } from 'node:child_process';
import { after } from 'node:test';

export const root = new URL('../../', import.meta.url);

/** Runs a command that prints its loopback address once it listens, and returns that origin. */
export function startServer(command, args, env) {
  const child = spawn(command, args, { cwd: root, env: { ...process.env, ...env } });
  const stop = () => child.kill();
  after(stop);
  process.once('exit', stop);
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const [origin] = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(output) ?? [];
        if (origin) resolve(origin);
      });
    }
    child.on('error', reject);
    child.on('close', (code) => reject(new Error(`The server exited with ${code}: ${output}`)));
  });
}

/** The server of `npm start`. */
export const startDemo = (port = '0') =>
  startServer(process.execPath, ['--import', 'tsx', 'demo/server/main.ts'], { PORT: port });
