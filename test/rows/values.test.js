import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { paginate } from 'x-pager/core';
import { holds } from '../support/properties.js';

function sorted(values, lang, direction = 'asc', options = {}, pageSize = 1000) {
  const rows = values.map((value) => ({ value }));
  return paginate(rows, { pageSize, sort: [{ field: 'value', direction }] }, { lang, ...options }).rows.map(
    (row) => row.value,
  );
}

function assertOrder(ascending, lang, last = []) {
  const mixed = [
    ...ascending.filter((_, at) => at % 2).reverse(),
    ...last,
    ...ascending.filter((_, at) => !(at % 2)),
  ];
  assert.deepEqual(sorted(mixed, lang), [...ascending, ...last]);
  assert.deepEqual(sorted(mixed, lang, 'desc'), [...ascending.toReversed(), ...last]);
}

// Model-labelled. The columns of test/cases/cell-values.json run through a real table in the element tests.
for (const [name, lang, ascending, last] of [
  ['a stray among numbers', 'en', ['-2', '1.5', '1,000'], ['unknown', '', 'N/A', '–']],
  ['numbers with numbers as text', 'en', [-3, '2.5', 10, '1,200', 9007199254740993n]],
  ['Date objects with ISO text', 'en', [new Date(0), '1999-12-31', new Date(2e12)]],
  ['a trailing minus', 'de', ['1.200,00-', '5,00-', '3,00', '20,00']],
  ['currency codes', 'en', ['USD -5.00', 'USD 9.50', 'USD 1,200.00']],
  ['currency signs with letters', 'pt-BR', ['-R$ 5,00', 'R$ 9,50', 'R$ 1.200,00']],
  ['remarks and ranges', 'en', ['9.5 (est. 2020)', '10–20', '950 ± 3', '1,200']],
  ['compact numbers with a unit', 'en', ['950 views', '1.2K views', '3M views']],
  ['compact money', 'en', ['$950', '$12K', '$3 million', '$1.1bn']],
  ['Japanese compact numbers', 'ja', ['950', '1.2万', '300万', '1億']],
  ['codes with a hyphen', 'en', ['A-1', 'A-2', 'A-10']],
  ['seats', 'en', ['3A', '12A', '12B', '14A']],
  ['versions with a v', 'en', ['v1.2', 'v1.9', 'v1.10']],
  ['versions of mixed length', 'en', ['1.9', '1.10', '1.10.1', '2.0']],
  ['versions that look like dates', 'en', ['1.2.10', '1.10.12', '2.1.11']],
  [
    'addresses that look grouped',
    'en',
    ['10.100.100.100', '192.168.1.1', '192.168.100.200', '192.168.200.100'],
  ],
  ['phone numbers', 'en', ['555-0100', '555-0199', '556-0001']],
  ['negative big integers', 'en', ['-9100000000000000003', '-9100000000000000002', '5']],
  ['French sizes', 'fr', ['900 octets', '40 ko', '1,5 Go']],
  ['sizes of a file listing', 'en', ['512', '4.0K', '12M', '1.5G']],
  ['a file listing with bytes', 'en', ['0B', '512B', '4.0K', '12M']],
  ['a file listing with few bytes', 'en', ['64B', '900K', '1.5G', '2T']],
  ['a file listing with a KiB', 'en', ['512B', '4KiB', '12M', '3G']],
  ['whole numbers that look like years', 'en', ['5', '900', '1200', '2500', '3100', '4000'], ['see note 3']],
  ['counts in billions', 'en', ['900K', '12M', '2B', '64B']],
  ['counts in hundreds of billions', 'en', ['900K', '1.2B', '512B', '2T']],
  ['German durations', 'de', ['45 Sek.', '2 Min.', '1 Std. 5 Min.', '3 Tage']],
  ['ages', 'en', ['5 minutes ago', '2 hours ago', '3 days ago', '1 year ago']],
  ['durations with days', 'en', ['-0:30', '59:00', '1 day, 0:00:01']],
  ['lengths', 'en', ['5 mm', '5 ft 11 in', '800 m', '1.2 km']],
  ['weights', 'en', ['900 g', '2 lb', '1.5 kg']],
  ['a 24-hour clock', 'en', ['09:00', '09:00:30', '17:45']],
  ['short times', 'en', ['midnight', '9am', 'noon', '1:30pm', '11 PM']],
  ['Japanese times', 'ja', ['午前0:15', '午前9:30', '午後1:00']],
  ['months alone', 'en', ['January', 'April', 'August', 'December']],
  ['days with no year', 'en', ['Jan 5', 'Feb 1', 'Dec 24']],
  ['ordinal days', 'en', ['March 3rd, 2020', 'March 21st, 2020', 'April 1st, 2020']],
  ['years and months', 'en', ['12/2019', '02/2020', '01/2021']],
  [
    'mail dates',
    'en',
    ['Fri, 01 Mar 2024 09:00:00 +0900', 'Fri, 01 Mar 2024 01:00:00 GMT', 'Thu, 29 Feb 2024 22:00:00 -0500'],
  ],
  ['SQL times', 'en', ['2024-03-01 09:00:00', '2024-03-01 09:00:00.5', '2024-03-02']],
  ['US times', 'en-US', ['1/2/2024 12:05 AM', '1/2/2024 9:00 AM', '1/2/2024 1:00 PM', '2/1/2024']],
  [
    'dates with a remark',
    'en',
    ['5 March 1950 (age 70)', '1 February 1970 (age 50)', '2 January 1980 (age 40)'],
  ],
  ["a spreadsheet's months", 'en', ['Dec-19', 'Jan-20', 'Feb-20']],
  ['date ranges', 'en', ['Mar 3–5, 2019', 'Feb 2, 2020', 'Jan 9, 2021 – Feb 1, 2021']],
  ['years among dates', 'en', ['1999', 'March 2001', '5 June 2003', '2004']],
  ['seasons', 'en', ['1998-99', '1999-00', '2000-01', '2001-02', '2002-03']],
  ['price ranges', 'en', ['$900-$1,000', '$5,000-$8,000', '$10,000-$20,000']],
  ['scores', 'en', ['3.25/5', '3.5/5', '4/5', '4.5/5']],
  ['time ranges', 'en', ['9:00 AM - 10:00 AM', '11:30 AM - 1:00 PM', '1:00 - 2:00 PM']],
  ['German ages', 'de', ['vor 5 Minuten', 'vor 2 Stunden', 'vor 3 Tagen']],
  ['French durations', 'fr', ['45 min', '1 h', '1 h 30']],
  ['race times', 'en', ['59.8', '1:02.5', '1:10.0']],
  ['products with a size in their names', 'en', ['Alpha 128GB', 'Beta 1TB', 'Gamma 64GB']],
  ['early years', 'en', ['5 May 476', '14 October 1066', '4 July 1776']],
]) {
  test(`orders ${name}`, () => assertOrder(ascending, lang, last));

  test(`orders ${name} in a long column that repeats each`, () => {
    const repeated = ascending.flatMap((value) => Array(200).fill(value));
    assert.deepEqual([...new Set(sorted(repeated.reverse(), lang, 'asc', {}, 9999))], ascending);
  });
}

test('a declared type wins over detection', () => {
  assert.deepEqual(sorted(['2 kB', '900', 'x', 'y', 'z'], 'en', 'desc', { types: { value: 'size' } }), [
    '2 kB',
    '900',
    'z',
    'y',
    'x',
  ]);
});

for (const [values, end, bound, kept] of [
  [['100 g', '200 g', '800 g'], 'max', '500', 2],
  [['100 m', '200 m', '800 m'], 'min', '150', 2],
  [['5 min', '30 min', '2 h'], 'max', '45', 2],
  [['40 kB', '3 MB', '2 GB'], 'min', '1 MB', 2],
  [['1 May 2019', '31 Dec 2020', '1 Jan 2021'], 'max', '2020', 2],
  [['1.200', '870.000', '4.100.000'], 'max', '1.000.000', 2],
  [[1.5e9, 1.6e9, 1.7e9], 'min', '2020-01-01', 2],
  [[20191231, 20200101, 20231114], 'max', '2020-01-01', 2],
  [[new Date(1.5e12), new Date(1.6e12), new Date(1.7e12)], 'min', '2020-01-01', 2],
]) {
  test(`a ${end} of ${bound} keeps ${kept} of ${JSON.stringify(values)}`, () => {
    const rows = values.map((value) => ({ value }));
    assert.equal(paginate(rows, { filters: { [`value_${end}`]: [bound] } }).total, kept);
  });
}

const upTo = (count, form) => Array.from({ length: count }, (_, at) => form.replace('#', at + 1));
for (const [name, ascending] of Object.entries({
  'sizes that change unit late': [...upTo(300, '# kB'), ...upTo(300, '# MB')],
  'durations that change unit late': [...upTo(250, '# ms'), ...upTo(50, '# s'), ...upTo(50, '# min')],
  'prices that get a group mark late': [...upTo(300, 'USD #'), ...upTo(300, 'USD #,000')],
  'one size in another unit': [...upTo(900, '# kB'), '2 MB'],
  'one length in another unit': [...upTo(900, '# m'), '2 km'],
  'one duration in another unit': [...upTo(300, '# min'), '9 h'],
  'counts, with remarks in the last two': [...upTo(900, '#'), '950 est', '990 approx'],
})) {
  test(`orders a long, sorted column of ${name}`, () => {
    assert.deepEqual(sorted(ascending, 'en'), ascending);
    assert.deepEqual(sorted(ascending, 'en', 'desc'), ascending.toReversed());
  });
}

for (const [ascending, stray] of [
  [['5', '900', '1200', '2500', '3100', '4000', '4800'], 'see note 3'],
  [['30 kB', '500 kB', '2 MB'], '1.5'],
  [['3k', '30k', '2m', '5m', '40m', '70m', '80m'], '90000000 ft'],
  [['1.2', '1.2.1', '1.9', '1.10', '2.0', '2.1', '2.2'], 'v2'],
]) {
  test(`one ${stray} does not disturb a long column of ${ascending.join(', ')}`, () => {
    const cells = Array.from({ length: 1000 }, (_, at) =>
      at === 707 ? stray : ascending[at % ascending.length],
    );
    assert.deepEqual([...new Set(sorted(cells, 'en'))], [...ascending, stray]);
  });
}

test('whole numbers with a range among them are not years', () => {
  const ascending = ['5', '5-10', '900', '1200', '2500', '3100', '4000'];
  assertOrder(ascending, 'en');
});

test('two placeholders that fill most of a column leave it typed', () => {
  const cells = ['2 MB', '30 kB', 'unknown', 'pending'].flatMap((cell, at) =>
    Array(at < 2 ? 2 : 3).fill(cell),
  );
  assert.deepEqual([...new Set(sorted(cells, 'en'))], ['30 kB', '2 MB', 'pending', 'unknown']);
});

test('a declared type reads a unit that only the last cell has', () => {
  const sizes = [...upTo(900, '# kB'), '2 MB'];
  assert.deepEqual(sorted(sizes, 'en', 'asc', { types: { value: 'size' } }), sizes);
});

test('one cell in bytes, far down a file listing, is the smallest', () => {
  const sizes = Array.from({ length: 900 }, (_, at) => `${at + 1}${'KMG'[at % 3]}`);
  for (const listing of [sizes, sizes.toSorted()])
    assert.deepEqual(sorted([...listing, '512B'], 'en').slice(0, 2), ['512B', '1K']);
});

test('one cell far down settles the order of day and month', () => {
  const dates = [...Array(900).fill('01/02/2022'), '02/01/2022', '25/03/2022'];
  assert.equal(sorted(dates, 'en-US')[0], '02/01/2022');
});

const LOCALES =
  'en en-GB en-IN de de-CH fr fr-CA es es-MX it pt-BR pt-PT nl sv nb da fi pl cs hu ro ru uk el tr he ar ar-EG fa hi bn mr th vi id ja zh zh-TW ko'.split(
    ' ',
  );
const distinct = (arbitrary) =>
  fc.uniqueArray(arbitrary, { minLength: 4, maxLength: 12 }).map((values) => values.sort((a, b) => a - b));
const cents = distinct(fc.integer({ min: -2e9, max: 2e9 })).map((values) =>
  values.map((value) => value / 100),
);
const rounded = distinct(
  fc.tuple(fc.integer({ min: 10, max: 99 }), fc.nat(9)).map(([lead, power]) => lead * 10 ** power),
);
const minutes = (count) => distinct(fc.nat(count)).map((values) => values.map((value) => value * 6e4));
const days = distinct(fc.integer({ min: 0, max: 20_000 })).map((values) =>
  values.map((value) => value * 864e5),
);

const numberFormats = [
  [cents, {}],
  [cents, { style: 'percent' }],
  [cents, { style: 'currency', currency: 'EUR' }],
  [cents, { style: 'currency', currency: 'USD', currencySign: 'accounting' }],
  [cents, { style: 'currency', currency: 'CHF' }],
  [cents, { style: 'unit', unit: 'kilometer', unitDisplay: 'long' }],
  [rounded, { notation: 'compact' }],
  [rounded, { notation: 'compact', compactDisplay: 'long' }],
];
const dateFormats = [
  [days, {}],
  ...['short', 'medium', 'long', 'full'].map((dateStyle) => [days, { dateStyle }]),
  [minutes(2e7), { dateStyle: 'medium', timeStyle: 'short' }],
  [minutes(4000), { dateStyle: 'short', timeStyle: 'medium' }],
  [minutes(4000), { dateStyle: 'long', timeStyle: 'short' }],
  [minutes(1439), { timeStyle: 'short' }],
];

for (const lang of LOCALES) {
  test(`orders numbers as Intl writes them in ${lang}`, () => {
    for (const [values, options] of numberFormats) {
      holds(
        [values],
        (numbers) => assertOrder(numbers.map(new Intl.NumberFormat(lang, options).format), lang),
        8,
      );
    }
  });
  test(`orders dates and times as Intl writes them in ${lang}`, () => {
    for (const [values, options] of dateFormats) {
      const { format } = new Intl.DateTimeFormat(lang, { timeZone: 'UTC', calendar: 'gregory', ...options });
      holds([values], (times) => assertOrder(times.map(format), lang), 8);
    }
  });
}

// A pattern that backtracks would take hours on a megabyte, and so fail by the runner's time limit.
test('a megabyte of any repeated text is read, sorted and searched', () =>
  holds(
    [
      fc.string({ unit: fc.constantFrom(...'1,. :-[]*(e٣a"\u0301'), minLength: 1, maxLength: 3 }),
      fc.constantFrom(33, 1e6),
    ],
    (piece, length) => {
      const rows = ['1,5', `${piece.repeat(length)}x`, '2,5', '10'].map((value) => ({ value }));
      assert.equal(
        paginate(rows, { sort: [{ field: 'value', direction: 'asc' }], search: 'x' }).rows[0],
        rows[1],
      );
    },
    30,
  ));
