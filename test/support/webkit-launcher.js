// A web-test-runner launcher for WebKitGTK: one WebDriver session, which opens each test file in turn.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBrowser } from '../../scripts/browsers.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function request(url, method, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

async function waitForDriver(origin) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(100)) {
    if (await request(`${origin}/status`, 'GET').catch(() => false)) return;
  }
  throw new Error('WebKitWebDriver did not start. It needs xvfb and xauth.');
}

export function webkitLauncher() {
  const path = findBrowser('webkit');
  const active = new Set();
  let driver, session;

  // The driver, its display and the browser are one process group, so they end together.
  function endDriver() {
    if (driver?.exitCode === null) process.kill(-driver.pid);
    driver = undefined;
  }

  async function connect() {
    const port = await freePort();
    driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1024x24', path, `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    });
    await once(driver, 'spawn');
    process.once('exit', endDriver);
    const origin = `http://127.0.0.1:${port}`;
    await waitForDriver(origin);
    const { sessionId } = await request(`${origin}/session`, 'POST', { capabilities: {} });
    return `${origin}/session/${sessionId}`;
  }

  const send = async (route, body, method = 'POST') =>
    request((await (session ??= connect())) + route, method, body);

  return {
    name: 'WebKit',
    type: 'webkit',
    concurrency: 1,
    send,
    isActive: (id) => active.has(id),
    getBrowserUrl: () => send('/url', undefined, 'GET'),
    startDebugSession: (id, url) => send('/url', { url }),
    async startSession(id, url) {
      active.add(id);
      await send('/url', { url });
    },
    async stopSession(id) {
      active.delete(id);
      return {};
    },
    async stop() {
      if (session) await send('', undefined, 'DELETE').finally(endDriver);
    },
  };
}
