import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { tsImport } from 'tsx/esm/api';
import { getMeilisearch } from '../programs.js';
import { scripts } from './support/markup.js';
import { PAGE_SIZE, publish, read } from './support/reader.js';
import { ROWS, sorted } from './support/rows.js';
import { answers, freePort, scratchFolder, startProgram } from './support/servers.js';
import { conform } from './support/suite.js';

const { loadCities } = await tsImport('../../../demo/cities.ts', import.meta.url);
const CITIES = loadCities();
const list = { dialect: 'meilisearch', loadsDialect: true };

/** Meilisearch does a change later, as a task. This waits for it. */
async function change(origin, method, path, body) {
  const init = { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  let task = await (await fetch(origin + path, init)).json();
  const { taskUid } = task;
  while (['enqueued', 'processing'].includes(task.status)) {
    await sleep(100);
    task = await (await fetch(`${origin}/tasks/${taskUid}`)).json();
  }
  assert.equal(task.status, 'succeeded', JSON.stringify(task));
}

async function addIndex(origin, name, rows, settings) {
  await change(origin, 'PATCH', `/indexes/${name}/settings`, {
    // With no typos and no ranking by relevance, a plain filter and sort can tell what must come.
    typoTolerance: { enabled: false },
    rankingRules: ['sort'],
    pagination: { maxTotalHits: rows.length },
    ...settings,
  });
  await change(origin, 'POST', `/indexes/${name}/documents?primaryKey=id`, rows);
}

async function start(program) {
  const address = `127.0.0.1:${await freePort()}`;
  const origin = `http://${address}`;
  await startProgram(program, ['--no-analytics', '--http-addr', address, '--log-level', 'WARN'], {
    cwd: scratchFolder(),
    ready: () => answers(`${origin}/health`),
  });
  await addIndex(origin, 'trees', ROWS, {
    searchableAttributes: ['name', 'kind'],
    filterableAttributes: ['kind', 'note', 'height', 'planted'],
    sortableAttributes: ['name', 'kind', 'height'],
    rankingRules: ['sort', 'id:asc'],
  });
  await addIndex(origin, 'cities', CITIES, {
    searchableAttributes: ['name'],
    filterableAttributes: ['country', 'population'],
    sortableAttributes: ['population', 'id'],
  });
  return origin;
}

function testCities(origin) {
  const url = publish(`${scripts(list)}
    <x-table server src="${origin}/indexes/cities/search" src-dialect="meilisearch" default-sort="population,id">
      <x-filter>
        <select id="kind" name="country"><option></option><option>Norway</option></select>
        <input type="number" id="population_min" name="population_min">
      </x-filter>
      <table><thead><tr>
        <th data-field="name">City</th>
        <th><x-sortable-th id="by-size" field="population, id">Population</x-sortable-th></th>
      </tr></thead></table>
      <x-pager summary></x-pager>
    </x-table>`);
  const bySize = sorted(CITIES, 'population', 'id');
  const lastPage = Math.ceil(CITIES.length / PAGE_SIZE);

  describe('Meilisearch: all 135,233 cities', () => {
    for (const number of [1, 7000, lastPage]) {
      test(`page ${number} opens with one request`, async () => {
        assert.equal(CITIES.length, 135_233);
        const reader = await read({ url }, `?page=${number}`);
        await reader.expectPage(bySize, number);
        assert.equal(reader.requests.length, 1);
      });
    }

    test('a stale bookmark reaches the last page', async () => {
      const reader = await read({ url }, '?page=20000');
      await reader.expectPage(bySize, lastPage);
      assert.equal(reader.query(), `?page=${lastPage}`);
    });

    test('Next passes every page of a narrowed list, largest first', async () => {
      const reader = await read({ url });
      await reader.sortBy('size');
      await reader.expectPage(bySize.toReversed());
      await reader.fill('kind', 'Norway');
      await reader.fill('population_min', 3000);
      await reader.expectAll(
        bySize.filter((city) => city.country === 'Norway' && city.population >= 3000).reverse(),
      );
    });
  });
}

await conform({
  name: 'Meilisearch',
  needs: 'micromamba and conda-forge',
  get: getMeilisearch,
  start,
  lists: {
    trees: {
      ...list,
      path: '/indexes/trees/search',
      refuses: (control) => control === 'name',
      // This version takes only numbers in a range.
      rejects: (control) => control === 'planted_min' && /invalid float/,
    },
  },
  more: testCities,
});
