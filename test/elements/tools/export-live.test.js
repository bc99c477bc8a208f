// An export of rows that the page goes on changing.
import { expect } from '@open-wc/testing';
import { until } from '../../support/harness.js';
import { grid, json, list, mount, pageOf } from '../table/support.js';
import { downloads, ended, EXPORT, exportError, exportPart, savedLines, start } from './export-support.js';

const COUNT = 100_000;
const make = (round, count = COUNT) =>
  Array.from({ length: count }, (_, at) => ({ id: at, amount: round + 0.5 }));

/** Starts an export, and makes a change once its file is being written. */
async function exportDuring(change, source, attributes) {
  const table = await mount('', list(EXPORT + grid('Id|Amount'), attributes), source);
  await start();
  await until(() => exportPart('progress').value > 0.45);
  change(table);
  await ended();
}

async function expectFirstRound() {
  const lines = await savedLines();
  expect([lines.length, lines.slice(1).findIndex((line, at) => line !== `${at},1.5`)]).to.eql([
    COUNT + 1,
    -1,
  ]);
}

describe('an export saves the rows as they were at the click', () => {
  const NEW_ROWS = {
    'as many others': make(2),
    none: [],
    'rows of another kind': [{ id: 'x', amount: '1.200,50 €' }],
  };
  for (const [name, rows] of Object.entries(NEW_ROWS)) {
    it(`when they are replaced by ${name}`, async () => {
      await exportDuring((table) => (table.rows = rows), { rows: make(1) });
      await expectFirstRound();
    }).timeout(30_000);
  }

  it('when a file is loaded again', async () => {
    let round = 0;
    const fetcher = async () => json(make(++round));
    await exportDuring((table) => table.reload(), { fetcher }, 'src="/rows.json"');
    await expectFirstRound();
  }).timeout(30_000);

  it('or says that they were changed in place', async () => {
    const rows = make(1);
    function change(table) {
      for (const row of rows) row.amount = 2;
      table.rows = [...rows];
    }
    await exportDuring(change, { rows });
    expect(exportError()).to.contain('changed');
    expect(downloads).to.eql([]);
  }).timeout(30_000);
});

it("goes on through a server's pages while the table refreshes quietly", async () => {
  async function load({ page, pageSize }) {
    // The walk asks for larger pages than the table shows.
    if (pageSize > 10) await until(() => table.rowsVersion > 3);
    return { rows: pageOf(page, pageSize, 250), total: 250 };
  }
  const table = await mount('', list(EXPORT + grid('Id')), { load });
  await start();
  table.refresh = 0.05;
  await ended();
  expect(await savedLines()).to.have.length(251);
});
