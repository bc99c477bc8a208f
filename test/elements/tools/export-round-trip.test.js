// An export that is read back through `src` gives the same rows.
import { expect } from '@open-wc/testing';
import { grid, list, mount } from '../table/support.js';
import { downloads, EXPORT, exported } from './export-support.js';

const FIELDS = ['name', 'note', 'amount', 'day', 'code'];
const TABLE = list(EXPORT + grid(FIELDS.join('|')));
const PIECES = [...'=+-@＝＠\'\'"",;|\t\n  aZé東😀0.', '="1"', 'sep=;', 'SUM(A1)', '-5', '1,5'];
const RUNS = 15;

/** Whole numbers below a limit, the same for the same seed. */
function randomFrom(seed) {
  let state = seed;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}

function rowsFrom(random) {
  const text = () => Array.from({ length: random(5) }, () => PIECES[random(PIECES.length)]).join('');
  return Array.from({ length: 1 + random(40) }, () => ({
    name: text(),
    note: text(),
    amount: Number(`${random(2e6) - 1e6}e${random(24) - 12}`),
    day: new Date(random(30_000) * 86_400_000),
    code: String(random(1e9)).padStart(2 + random(24), '0'),
  }));
}

/** The text of each text, and the value of each number and date. */
async function readRows(table) {
  const read = (row, field) => {
    const { value, text } = table.readCell(row, field);
    return field === 'amount' || field === 'day' ? Number(value) : text;
  };
  return (await table.allRows()).map((row) => FIELDS.map((field) => read(row, field)));
}

describe('an export that is read back', () => {
  for (const lang of ['en', 'de']) {
    for (let run = 1; run <= RUNS; run++) {
      it(`gives the same rows in ${lang}, from seed ${run}`, async () => {
        const markup = TABLE.replace('<x-table', `<x-table lang="${lang}" `);
        const rows = rowsFrom(randomFrom(20_261_221 * run));
        const declared = markup.replace(/<th>(name|note)/g, '<th data-type="text">$1');
        const before = await readRows(await mount('', declared, { rows }));
        await exported();
        expect(await readRows(await mount('', declared, { src: downloads[0].href }))).to.eql(before);
      });
    }
  }
});
