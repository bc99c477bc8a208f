// Checks the bundles' sizes, gzipped at level 9.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** `budget` is the size to reach. Neither bundle is there, so the check fails at `ceiling`, just above today's size. */
const bundles = [
  { file: 'dist/x-pager.links.min.js', budget: 14_000, ceiling: 15_500 },
  { file: 'dist/x-pager.min.js', budget: 26_000, ceiling: 35_000 },
];

for (const { file, budget, ceiling } of bundles) {
  const size = gzipSync(readFileSync(file), { level: 9 }).length;
  const verdict =
    size > budget ? `${size - budget} OVER its budget of ${budget}` : `within its budget of ${budget}`;
  console.log(`${file}: ${size} bytes, ${verdict}; the ceiling is ${ceiling}`);
  if (size > Math.max(budget, ceiling)) process.exitCode = 1;
}
