// Values as spreadsheets, databases and data tools print them. The expected orders are model-labelled.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paginate } from 'x-pager/core';
import { readSeries } from '../../dist/values/series.js';

const columnOf = (values, lang = 'en', type) => readSeries(values, (value) => value, lang, type);

function sorted(values, lang, direction = 'asc') {
  const state = { pageSize: values.length, sort: [{ field: 'value', direction }] };
  const rows = values.map((value) => ({ value }));
  return paginate(rows, state, { lang }).rows.map((row) => row.value);
}

/** Each column is its kind, its values in ascending order, and perhaps a language and the cells that come last. */
function testColumns(columns) {
  for (const [name, [kind, ascending, { lang = 'en', last = [] } = {}]] of Object.entries(columns)) {
    test(`orders ${name}`, () => {
      assert.deepEqual(sorted([...last, ...ascending.toReversed()], lang), [...ascending, ...last]);
      assert.deepEqual(sorted([...last, ...ascending], lang, 'desc'), [...ascending.toReversed(), ...last]);
      assert.equal(columnOf([...last, ...ascending], lang).kind, kind);
    });

    test(`orders ${name} in a long column`, () => {
      const repeated = [...last, ...ascending.toReversed()].flatMap((value) => Array(150).fill(value));
      assert.deepEqual([...new Set(sorted(repeated, lang))], [...ascending, ...last]);
    });
  }
}

const PLACEHOLDERS = [
  ...['#DIV/0!', '#VALUE!', '#NAME?', '#SPILL!', '#GETTING_DATA', '########', '#Div/0!', '#Error'],
  ...['#¡DIV/0!', '#ДЕЛ/0!', '#DEEL/0!', '#DZIEL/0!', '#SAYI/0!', '#NV', '#N/D', '#DIV/0'],
  ...[
    'Err:502',
    'Err :510',
    'Fehler:502',
    'NaN',
    '-nan',
    'NULL',
    '(null)',
    '[NULL]',
    'None',
    'NaT',
    '<NA>',
    'NA',
  ],
  ...['TBD', 'undefined', '\\N', '-1.#IND', '1.#QNAN', '0000-00-00', '0000-00-00 00:00:00', '..'],
];

testColumns({
  'numbers among more placeholders than values': ['number', ['-1', '5', '9'], { last: PLACEHOLDERS }],
  'numbers of an array among placeholders': ['number', [-1.5, 0.25, 0.3], { last: PLACEHOLDERS }],
  'sizes among placeholders': ['size', ['900 kB', '2 MB'], { last: PLACEHOLDERS }],
  'dates among placeholders': ['date', ['Dec 1, 1999', 'Feb 3, 2020'], { last: PLACEHOLDERS }],
  'times among placeholders': ['time', ['09:00', '17:45'], { last: PLACEHOLDERS }],
  'names among errors': ['text', ['Ada', 'Bo'], { last: ['#REF!', '#DIV/0!'] }],
  'a placeholder with a remark': ['number', ['-8.4', '5.2', '2030'], { last: ['N/A #1'] }],
  'a date that is still to be set': ['date', ['1 May 2024', '3 Jan 2026'], { last: ['TBD 2025'] }],
  'words that are placeholders elsewhere': ['text', ['Milk', 'Nan', 'Nat', 'None', 'Null', 'Soy']],
  'a list of errors': ['text', ['#DIV/0!', '#NAME?', '#REF!']],
  'ranks with a number sign': ['number', ['#1', '#2', '#10']],
  'labels in brackets': ['text', ['[DIR]', '[IMG]', '[TXT]'], { last: ['[1]', '—[a]'] }],
});

testColumns({
  infinities: ['number', ['-inf', '1.25', '10', 'inf']],
  'infinities in full': ['number', ['-Infinity', -5, '1e+40', 'Infinity']],
  "the infinities of Microsoft's C library": ['number', ['-1.#INF', '-7', '2', '1.#INF']],
  'quotas with no limit': ['size', ['500 MB', '2 GB', '∞']],
  'dates with no end': ['date', ['-infinity', '1999-12-31', '2020-02-01', 'infinity']],
  'powers of ten': ['number', ['9×10⁻³', '2 × 10^-2', '1.0D+00', '5E+01', '1.5 x 10^3', '1.2×10⁶']],

  'sizes with short and long suffixes': ['size', ['134 B', '124k', '134.56 GB']],
  'sizes from ls -h': ['size', ['0', '1010', '1.0K', '1016K', '1.0M']],
  'sizes from Apache': ['size', ['512', '1.5K', '3.0M', '1.2G'], { last: ['-'] }],
  'sizes from Kubernetes': ['size', ['512Ki', '900Mi', '1Gi', '2G']],
  'sizes with a space before the initial': ['size', ['900 bytes', '4 K', '2 M', '1 TB']],
  'counts with suffixes': ['number', ['512', '4K', '12M', '2B']],

  'fractions beside a mixed number': ['number', ['2/12', '1/3', '1 1/2', '7/4', '2']],
  'fractions of an inch': ['number', ['1/16"', '1/4"', '3/8"', '1/2"']],
  'mixed numbers with a hyphen': ['number', ['3/4 in', '1-1/4 in', '1-1/2 in', '2 in']],
  'fraction glyphs': ['number', ['-½', '⅛', '½', '1', '1¼', '1 ½', '1³⁄₄', '2+1⁄2', '5']],
  'fractions among decimals': ['number', ['0,2', '1/4', '0,3', '1 1/8', '2', '1.200'], { lang: 'de' }],
  'fractions with several units': ['mass', ['1/2 oz', '4 oz', '½ lb', '1 1/2 lb']],
  'shutter speeds': ['number', ['1/1000', '1/250', '1/30']],
  'a fraction with no value': ['number', ['-1/2', '1/4', '1 1/2'], { last: ['0/0'] }],
  'days with no year': ['text', ['1/5', '1/31', '2/12', '12/1']],
  'weeks of January': ['text', ['1/5', '1/12', '1/19']],
  'dates that open like fractions': ['date', ['3/4/2020', '1/2/2021', '2/12/2021']],
  'coverage counts': ['text', ['1/1', '9/10', '27/37', '243/361']],
  'phone numbers with a slash': ['text', ['30 12/4567', '30 13/9999', '40 10/2000']],

  hexadecimals: ['number', ['-0x10', '0x9', '0xA', '0x1e3', '0XFFFF_0000']],
  'addresses of 64 bits': ['number', ['0xff', '0xfffffffffffffff9', '0xfffffffffffffffa']],
  'mixed bases': ['number', ['0b11', '0o7', '9', '0b1010', '0x0b']],
  'code points': ['number', ['U+0041', 'U+00E9', 'U+0100', 'U+1F600']],

  'bins from pandas': ['number', ['(-inf, -5.0]', '(-5.0, 0.0]', '(0, 10]', '(10, 100]', '(100, inf]']],
  'bins that are closed on the left': ['number', ['[-2, 1.25)', '[1.25, 1.5)', '[1.5, 2)', '[2, 10]']],
  'bins from R': ['number', ['[0,5]', '(5,100]', '(100,1e+03]', '(1e+03,1e+04]']],
  'ranges from PostgreSQL': ['number', ['(,1)', '[1,200)', '[200,)']],
  'French intervals': ['number', ['[0,25 ; 0,5[', ']0,5 ; 2]', ']2 ; 10['], { lang: 'fr' }],
  'ranges with a dash': ['number', ['(5–9)', '[10-19]', '(1,000–2,000)']],
  'ranges of dates': ['date', ['[2019-12-01,2020-01-01)', '["2020-01-01 10:00","2020-02-01 10:00")']],
  'negative amounts in parentheses': ['number', ['(1,200)', '(900)', '(1.5)', '3']],

  'timedeltas from pandas': ['duration', ['-1 days +01:00:00', '-1 days +23:00:00', '0 days 00:00:01']],
  'timedeltas from Python': [
    'duration',
    ['-1 day, 1:00:00', '-1 day, 23:00:00', '0:00:01', '2 days, 0:00:00'],
  ],
  'intervals from PostgreSQL': [
    'duration',
    ['-02:00:00', '23:00:00', '3 days', '2 mons 1 day 04:05:06', '1 year'],
  ],
  'time spans from .NET and Slurm': ['duration', ['-1.02:00:00', '23:00:00', '1.02:00:00', '2-00:00:00']],
  'ISO durations': ['duration', ['-PT5M', 'PT0.5S', 'PT45M', 'PT1H30M', 'P1DT2H', 'P1M']],
});

for (const [text, instant] of [
  ['Mon, 15 Jun 2009 20:45:30 GMT', '2009-06-15T20:45:30Z'],
  ['Mon, 15 Jun 2009 20:45:30 EST', '2009-06-16T01:45:30Z'],
  ['Mon Jun 15 20:45:30 PDT 2009', '2009-06-16T03:45:30Z'],
  ['June 15, 2009, 8:45 p.m. (CEST)', '2009-06-15T18:45Z'],
  ['June 15, 2009 8pm ET', '2009-06-16T00:00Z'],
  ['January 15, 2009 8pm ET', '2009-01-16T01:00Z'],
  ['June 15, 2009 at 8:45 PM Pacific Daylight Time', '2009-06-16T03:45Z'],
  ['2009-06-15 20:45 IST', '2009-06-15T15:15Z'],
  ['2024-03-31 01:30 Europe/Oslo', '2024-03-31T00:30Z'],
  ['2024-03-31 03:30 Europe/Oslo', '2024-03-31T01:30Z'],
  ['2009-06-15 20:45:30 +0800 CST', '2009-06-15T12:45:30Z'],
  ['2009-06-15T20:45:30+02:00[Europe/Paris]', '2009-06-15T18:45:30Z'],
  ['15 June 1850 (est)', '1850-06-15T00:00Z'],
  ['2009-06-15 20:45:30.250000+02', '2009-06-15T18:45:30.250Z'],
  ['2009-06-15 20:45:30.2500000 -05:00', '2009-06-16T01:45:30.250Z'],
  ['2009-06-15 20:45:30,250', '2009-06-15T20:45:30.250Z'],
  ['15-JUN-09 08.45.30.000000 PM', '2009-06-15T20:45:30Z'],
  ['2009-06-15-20.45.30.000000', '2009-06-15T20:45:30Z'],
  ['15-06-2009 8:45 PM', '2009-06-15T20:45Z'],
  ['15/Jun/2009:20:45:30 -0700', '2009-06-16T03:45:30Z'],
]) {
  test(`reads ${text} as ${instant}`, () => {
    assert.deepEqual(columnOf([text], 'en-GB').keys, [Date.parse(instant)]);
  });
}

function monthsIn(lang, month) {
  const { format } = new Intl.DateTimeFormat(lang, { month, timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, index) => format(Date.UTC(2001, index)));
}

testColumns({
  'the twelve months and Other': ['month', monthsIn('en', 'long'), { last: ['Other'] }],
  'short months and a stray with a digit': ['month', monthsIn('en', 'short'), { last: ['Week 53'] }],
  'French months and Autre': ['month', monthsIn('fr', 'short'), { lang: 'fr', last: ['Autre'] }],
  'weekdays and Other': ['weekday', ['Monday', 'Tues', 'Wed.', 'FRI', 'Sunday'], { last: ['Other'] }],
  'German weekdays': ['weekday', ['Mo', 'Di', 'Mi', 'Do', 'So'], { lang: 'de', last: ['Feiertag'] }],
  'Japanese weekdays': ['weekday', ['月曜日', '火曜日', '金曜日'], { lang: 'ja', last: ['その他'] }],
  'German ages and nie': ['duration', ['vor 5 Minuten', 'vor 2 Stunden'], { lang: 'de', last: ['nie'] }],
  'seasons and Career': ['text', ['1999-00', '2000-01', '2001-02', 'Career']],
  'metres and Other': ['number', ['60 m', '100 m', '800 m'], { last: ['Other'] }],
});

for (const words of [
  ['Rain', 'Sun', 'Sun', 'Sun'],
  ['Ada', 'May', 'May', 'May'],
]) {
  test(`one name of the calendar does not type ${words}`, () => assert.equal(columnOf(words).kind, 'text'));
}

test('a few values type a long column of NULL', () => {
  const cells = [...Array(999).fill('NULL'), '1.5', '-2', '1.25'];
  assert.deepEqual(sorted(cells, 'en').slice(0, 4), ['-2', '1.25', '1.5', 'NULL']);
});

test('one fraction or error far down a column of whole numbers is read rightly', () => {
  const cells = ['1', '#DIV/0!', ...Array(999).fill('2'), '1/2', '1'];
  assert.deepEqual([...new Set(sorted(cells, 'en'))], ['1/2', '1', '2', '#DIV/0!']);
});

test('no placeholder is in a range of numbers, under a declared type either', () => {
  const rows = ['-1', '5', 'Error 0', ...PLACEHOLDERS].map((value) => ({ value }));
  for (const types of [{}, { value: 'number' }, { value: 'size' }])
    assert.equal(paginate(rows, { filters: { value_max: ['9999'] } }, { types }).total, 2);
});

test('a column of Date objects is of the kind date, and a declared type is the kind', () => {
  assert.equal(columnOf([new Date(0), null, new Date(1e12), 'soon']).kind, 'date');
  assert.equal(columnOf(['2020', '2021'], 'en', 'date').kind, 'date');
  assert.equal(columnOf(['2020', '2021'], 'en', 'text').kind, 'text');
});

// A pattern that backtracks would take hours, and so fail by the runner's time limit.
test('long repeated text is a stray in a column of every kind', () => {
  const columns = [
    ['1/2', '1 1/2'],
    ['4K', '1 GB'],
    ['1:02', 'PT1H'],
    ['May 1', 'May 2'],
    ['Mon', 'Tue'],
  ];
  const pieces = ['1', '1/', '1 ', '½', '¹', ' ', ',', '[', '#A', '.', 'a/', '1d', '0_', '1:', '×10'];
  for (const values of columns) {
    for (const opening of ['', '#', '(', '0x', 'P', 'Err:']) {
      const long = pieces.map((piece) => `${opening}${piece.repeat(200_000)}z`);
      const nearLimit = pieces.map((piece) => `${opening}${piece.repeat(99)}`.slice(0, 98) + 'z');
      const { keyOf } = columnOf(values);
      for (const text of long) assert.ok(keyOf(text) === text);
      assert.equal(columnOf([...values, ...nearLimit]).keys.length, values.length + pieces.length);
    }
  }
});
