// An install from git needs the `prepare` script. A tarball is built already, yet npm warns of the script when it
// installs one. So `strip` takes it out of package.json before packing, and `restore` puts the file back afterwards.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const MANIFEST = 'package.json';
const KEPT = '.cache/package-before-pack.json';

function strip() {
  const text = readFileSync(MANIFEST, 'utf8');
  const manifest = JSON.parse(text);
  // After a pack that was cut short, the kept file is still the whole one.
  if (!manifest.scripts.prepare) return;
  mkdirSync('.cache', { recursive: true });
  writeFileSync(KEPT, text);
  delete manifest.scripts.prepare;
  writeFileSync(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
}

if (process.argv[2] === 'strip') strip();
else renameSync(KEPT, MANIFEST);
