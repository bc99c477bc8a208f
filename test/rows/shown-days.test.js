import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paginate } from 'x-pager/core';
import { writeDate } from '../../dist/values/formats/date-formats.js';
import { indexRows } from '../../dist/rows/row-index.js';

const ZONES = [
  'America/Chicago',
  'Pacific/Pago_Pago',
  'UTC',
  'Europe/Berlin',
  'Asia/Kolkata',
  'Pacific/Kiritimati',
];
const HOUR = 3_600_000;

/** The places of the cells that pass. A cell is its value and its text. */
function kept(cells, filters, lang = 'en') {
  const value = (field) => (cell) => (field === 'at' ? cell[0] : undefined);
  const access = { value, text: () => (cell) => cell.at(-1) };
  const lists = Object.fromEntries(Object.entries(filters).map(([name, value]) => [name, [value].flat()]));
  const { rows } = indexRows(cells, { lang }, access).page({ filters: lists, pageSize: 999 });
  return rows.map((cell) => cells.indexOf(cell));
}

const between = (min, max = min) => ({ at_min: min, at_max: max });

function inEachZone(name, check) {
  for (const zone of ZONES) {
    test(`${name} (${zone})`, () => {
      process.env.TZ = zone;
      check(zone);
    });
  }
}

inEachZone('a formatted instant is on the day that it shows, also as summer time starts or ends', (zone) => {
  const dayOf = new Intl.DateTimeFormat('sv', { timeZone: zone }).format;
  for (const day of ['2024-05-10', '2024-03-10', '2024-03-31', '2024-10-27', '2024-11-03', '2025-01-01']) {
    const times = Array.from({ length: 96 }, (_, at) => Date.parse(day) + (at - 36.25) * HOUR);
    const expected = times.flatMap((time, at) => (dayOf(time) === day ? at : []));
    for (const lang of ['en', 'de', 'ja', 'fa', 'th']) {
      const { format } = new Intl.DateTimeFormat(lang, { dateStyle: 'medium' });
      for (const valueOf of [Number, (time) => new Date(time), (time) => new Date(time).toJSON()]) {
        const cells = times.map((time) => [valueOf(time), format(time)]);
        assert.deepEqual(kept(cells, between(day), lang), expected, `${day} in ${lang}`);
        assert.deepEqual(kept(cells, { at: day }, lang), expected, `${day} in ${lang}`);
      }
    }
  }
});

inEachZone('a formatted date with no zone is the same day everywhere', () => {
  const values = ['2024-05-09T23:30', '2024-05-10', new Date('2024-05-10'), '2024-05-10T23:30', '2024-05-11'];
  const cells = values.map((value) => [value, writeDate(value, { lang: 'en' })]);
  assert.deepEqual(kept(cells, between('2024-05-10')), [1, 2, 3]);
});

// Late on May 9, early and late on May 10, and early on May 11, for a server in Chicago.
const INSTANTS = ['2024-05-10T04:30Z', '2024-05-10T05:30Z', '2024-05-11T04:30Z', '2024-05-11T05:30Z'].map(
  Date.parse,
);
const iso = (time) => new Date(time).toJSON();
const inChicago = (options, lang = 'en') =>
  new Intl.DateTimeFormat(lang, { timeZone: 'America/Chicago', ...options }).format;
const medium = inChicago({ dateStyle: 'medium' });
const withOffset = (time) => iso(time - 5 * HOUR).replace('.000Z', '-05:00');

for (const [what, valueOf, textOf] of [
  ['ISO text with an offset', withOffset, withOffset],
  ['a time element', iso, medium],
  ['milliseconds', Number, medium],
  ['seconds', (time) => time / 1000, inChicago({ dateStyle: 'full' })],
  ['a text with no year', iso, inChicago({ month: 'short', day: 'numeric' })],
  ['a text with the day first', iso, inChicago({}, 'en-GB')],
  ['a text with the name of its zone', iso, inChicago({ dateStyle: 'long', timeStyle: 'long' })],
  ['a rank', (time) => INSTANTS.indexOf(time), medium],
  ['a key of digits', (time) => Number(iso(time).replace(/\D/g, '').slice(0, 14)), medium],
]) {
  inEachZone(`the day that is written wins: ${what}`, () => {
    const cells = [...INSTANTS.map((time) => [valueOf(time), textOf(time)]), ['']];
    assert.deepEqual(kept(cells, between('2024-05-10')), [1, 2]);
    assert.deepEqual(kept(cells, between('May 10, 2024')), [1, 2]);
    assert.deepEqual(kept(cells, { at: '2024-05-10' }), [1, 2]);
    assert.deepEqual(kept(cells, { at: ['2024-05-11', '2024-05-09'] }), [0, 3]);
  });
}

test("a text that names no day goes by the reader's zone", () => {
  const cells = INSTANTS.map((time) => [iso(time), '3 days ago']);
  process.env.TZ = 'America/Chicago';
  assert.deepEqual(kept(cells, between('2024-05-10')), [1, 2]);
  process.env.TZ = 'Asia/Tokyo';
  assert.deepEqual(kept(cells, between('2024-05-10')), [0, 1]);
});

const WRITTEN = [
  '2023-12-31T23:30:00-05:00',
  '2024-01-01T00:30:00+09:00',
  '2024-01-07T23:30:20-05:00',
  '2024-01-31T23:30:00-05:00',
  '2024-02-01T00:30:00+09:00',
  '2024-12-30T00:30:00+09:00',
];

inEachZone('a bound of any length is included whole', () => {
  const cells = WRITTEN.map((text) => [text]);
  for (const [bound, expected] of [
    ['2024-01', [1, 2, 3]],
    ['2024-W01', [1, 2]],
    ['2025-W01', [5]],
    ['2024-01-07T23:30', [2]],
    ['2024-01-07T23:30:19', []],
  ]) {
    assert.deepEqual(kept(cells, between(bound)), expected, bound);
    assert.deepEqual(kept(cells, { at: bound }), expected, bound);
  }
  assert.deepEqual(kept(cells, between('2024')), [1, 2, 3, 4, 5]);
  assert.deepEqual(kept(cells, between('January 2024')), [1, 2, 3]);
});

test('a bound with a zone is an instant', () => {
  const cells = WRITTEN.map((text) => [text]);
  assert.deepEqual(kept(cells, { at_max: '2024-01-01T00:00:00Z' }), [1]);
});

test('numbers and seasons are not taken for dates', () => {
  assert.deepEqual(kept([[1500], [2024], [3e11]], { at_max: '2024' }), [0, 1]);
  assert.deepEqual(kept([['2001-02'], ['2002-03'], ['2003-04']], { at_min: '2002-03' }), [1, 2]);
});

inEachZone('on a server, days and months are those of UTC', () => {
  const rows = WRITTEN.map((at) => ({ at }));
  const within = (bound) =>
    paginate(rows, { filters: { at_min: [bound], at_max: [bound] } }).rows.map((row) => rows.indexOf(row));
  assert.deepEqual([within('2024-01-01'), within('2024-01')], [[0], [0, 2, 4]]);
});
