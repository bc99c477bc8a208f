// Checks the scripts' sizes against their ceilings.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ceilings } from './ceilings.js';

for (const [file, ceiling] of Object.entries(ceilings)) {
  const size = gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length;
  const verdict = size > ceiling ? `${size - ceiling} OVER` : 'within';
  console.log(`dist/${file}: ${size} bytes, ${verdict} its ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
