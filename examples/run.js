// `node run.js next` installs an example that is a project of its own, and starts its development server.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const cwd = import.meta.dirname;
const hasDevScript = (file) => existsSync(file) && JSON.parse(readFileSync(file, 'utf8')).scripts?.dev;
const projects = readdirSync(cwd).filter((name) => hasDevScript(join(cwd, name, 'package.json')));
const name = process.argv[2];
if (!projects.includes(name)) {
  console.error(`Name an example, as in "npm run example -- next". They are: ${projects.join(', ')}.`);
  process.exit(1);
}

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
for (const command of [
  `node ../scripts/install.js ${name}`,
  `node copy-package.js ${name}`,
  `npm run dev --prefix ${name}`,
]) {
  const { status } = spawnSync(command, { cwd, env, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
