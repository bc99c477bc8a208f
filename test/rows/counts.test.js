import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { indexRows } from '../../dist/rows/row-index.js';
import { holds } from '../support/properties.js';

const day = (text) => new Date(`${text}T23:30:00Z`);

/** For each kind of column: its cells, and values to choose beside the cells' own texts. */
const COLUMNS = {
  words: [
    ['Open', 'open ', 'OPEN', 'café', 'cafe\u0301', 'Reopened', true],
    ['ope', 'cafe', 'none'],
  ],
  numbers: [
    [1, 1.5, '1.50', '1,200', 1200, -3, 0, 'pending', '-'],
    ['1.0', '1200', '2'],
  ],
  sizes: [
    ['1 MB', '1 Mb', '1 mb', '1000 kB', '2 kB'],
    ['1000000', '2000'],
  ],
  days: [
    ['2024-05-01', '2024-05-01T10:00', '2024-06-30', 'May 1, 2024', 'soon'],
    ['2024-05', '2024-W18', '2024'],
  ],
  dates: [
    [day('2024-05-01'), day('2024-05-02'), day('2025-01-01')],
    ['2024-05-01', '2024-05-02', '2024-05'],
  ],
  lists: [
    [['hot', 'vegan'], ['Hot', 'hot'], [], new Set(['vegan']), 'hot', [['2024-05-01']]],
    ['vegan', '2024-05-01'],
  ],
};

/** How rows are read: as on a server, or with a text that a reader sees. */
const ACCESS = [
  {},
  { text: (field) => (row) => (typeof row[field] === 'number' ? `$${row[field]}` : row[field]) },
];

for (const [kind, [cells, others]] of Object.entries(COLUMNS)) {
  const row = fc.record({ cell: fc.constantFrom(...cells, null, ''), side: fc.constantFrom('a', 'b') });
  const rows = fc.array(row, { maxLength: 15 });
  const values = [...cells.map(String), ...others, '', ' '];
  const settings = [fc.constantFrom({}, { contains: ['cell'] }), fc.constantFrom(...ACCESS)];

  test(`a count is the number of rows that its choice shows, in a column of ${kind}`, () => {
    const names = fc.constantFrom('cell', 'cell', 'cell_min', 'cell_max', 'unknown');
    const filters = fc.constantFrom({}, { side: ['a'] });
    holds(
      [rows, names, filters, ...settings],
      (rows, name, filters, options, access) => {
        const index = indexRows(rows, options, access);
        const shown = values.map((value) => index.page({ filters: { ...filters, [name]: [value] } }).total);
        assert.deepEqual(index.count(name, values, { search: '', filters }), shown);
      },
      80,
    );
  });

  test(`several choices show the rows that each of them does, in a column of ${kind}`, () => {
    const chosen = fc.subarray(
      values.filter((value) => value.trim()),
      { minLength: 2 },
    );
    holds(
      [rows, chosen, ...settings],
      (rows, chosen, options, access) => {
        const index = indexRows(rows, options, access);
        const shown = (cell) => index.page({ pageSize: 99, filters: { cell } }).rows;
        const each = chosen.flatMap((value) => shown([value]));
        assert.deepEqual(
          shown(chosen),
          rows.filter((row) => each.includes(row)),
        );
      },
      40,
    );
  });
}

for (const options of [{}, { contains: ['city'] }]) {
  test(`counting reads the rows once for any number of choices, with ${JSON.stringify(options)}`, () => {
    const cities = Array.from({ length: 20 }, (_, at) => `City ${String.fromCharCode(65 + at)}`);
    let reads = 0;
    const rows = Array.from({ length: 5000 }, (_, at) => ({
      get city() {
        reads++;
        return cities[at % 20];
      },
    }));
    const counts = indexRows(rows, options).count('city', cities, { search: '', filters: {} });
    assert.deepEqual(counts, Array(20).fill(250));
    assert.ok(reads < 3 * rows.length, `${reads} reads`);
  });
}
