// Times the first and the last page of the demo's API, by offset and by cursor: npx tsx demo/server/measure.ts
import { cpus } from 'node:os';
import type { ServerList } from 'x-pager/server';
import { loadCities } from '../cities.ts';
import { openDatabase } from './database.ts';
import { serveCities } from './routes.ts';

const RUNS = 201;
/** It divides the number of cities, so the last page is as full as the first. */
const SIZE = 7;
const cities = loadCities();
const started = performance.now();
const db = await openDatabase(cities);
console.log(`${cities.length} cities, loaded and indexed in ${Math.round(performance.now() - started)} ms`);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);

const get = async (path: string): Promise<ServerList> =>
  (await serveCities(db, new URL(path, 'http://localhost')))!.json();

/** The paths take turns, so that a busy moment weighs on all alike. */
async function medians(paths: Record<string, string>): Promise<Record<string, number>> {
  const samples = Object.entries(paths).map(([name, path]) => ({ name, path, times: [] as number[] }));
  for (let run = 0; run < RUNS; run++) {
    for (const { path, times } of samples) {
      const start = performance.now();
      await get(path);
      times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(
    samples.map(({ name, times }) => [name, +times.sort((a, b) => a - b)[RUNS >> 1].toFixed(2)]),
  );
}

const results: Record<string, Record<string, number>> = {};
for (const sort of ['-population', 'name', 'region']) {
  const [byOffset, byCursor] = [
    `/api/cities?size=${SIZE}&sort=${sort}`,
    `/api/cities/cursor?size=${SIZE}&sort=${sort}`,
  ];
  const { pages } = await get(byOffset);
  const { nextCursor } = await get(`${byCursor}&page=${pages! - 1}`);
  results[sort] = await medians({
    'offset, first': byOffset,
    'offset, last': `${byOffset}&page=${pages}`,
    'cursor, first': byCursor,
    'cursor, last': `${byCursor}&cursor=${nextCursor}`,
  });
}
console.log(`Milliseconds from URL to parsed reply, with no network; ${SIZE} rows a page; median of ${RUNS}`);
console.table(results);
