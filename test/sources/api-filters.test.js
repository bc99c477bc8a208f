import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { conditionsOf } from '../../dist/core/conditions.js';
import { dialects } from '../../dist/core.js';
import { dialectOf, requestUrl } from '../../dist/sources/api/request/url.js';
import { holds } from '../support/properties.js';

const COLUMNS = ['name', 'kind', 'pop', 'day', 'zip', 'price_min'];
const HINTS = { contains: ['name', 'q'], fields: COLUMNS, types: { day: 'date', date: 'date', zip: 'text' } };

/** The parameters of a request, decoded, without those of the position. */
function ask(srcDialect, change, { query = '', hints, ...options } = {}) {
  const state = { page: 1, pageSize: 10, sort: [], search: '', filters: {}, ...change };
  const table = { src: `http://127.0.0.1/api?${query}`, srcDialect, ...options };
  const dialect = dialectOf(table);
  const conditions = conditionsOf(state.filters, { ...HINTS, ...hints });
  const url = requestUrl(table, { state, conditions, columns: COLUMNS }, dialect);
  return [...url.searchParams]
    .filter(([name]) => ![dialect.pageParam, dialect.sizeParam, '$count'].includes(name))
    .map((pair) => pair.join('='));
}

function filtered(dialect, given, options) {
  const filters = Object.fromEntries(Object.entries(given).map(([name, values]) => [name, [values].flat()]));
  return ask(dialect, { filters }, options);
}

const ALL = { name: 'San', kind: ['a', 'b'], zip: '10', pop_min: '5', pop_max: '9' };
const by = (...fields) => ({ sort: fields.map((field) => ({ field, direction: 'asc' })) });

const SPELLINGS = {
  odata: [
    [
      ALL,
      "$filter=contains(tolower(name),'san') and kind in ('a','b') and zip eq '10' and pop ge 5 and pop le 9",
    ],
    [{ name: "O'Neil %_*" }, "$filter=contains(tolower(name),'o''neil %_*')"],
    [{ name: '12' }, "$filter=contains(tolower(name),'12')"],
    [{ name: 'Århus' }, "$filter=contains(tolower(name),tolower('Århus'))"],
    [{ kind: '{field} $& a=b&c' }, "$filter=kind eq '{field} $& a=b&c'"],
    [{ kind: '007', open: 'true', pop: '-1.5' }, "$filter=kind eq '007' and open eq true and pop eq -1.5"],
    [{ pop_min: '1 or true' }, "$filter=pop ge '1 or true'"],
    [{ 'a.b': 'x', price_min: '3' }, "$filter=a/b eq 'x' and price_min eq 3"],
    [{ day_min: '2024-02-01', day_max: '2024-02-29' }, '$filter=day ge 2024-02-01 and day lt 2024-03-01'],
    [{ day: '2024-12' }, '$filter=day ge 2024-12-01 and day lt 2025-01-01'],
    [{ day_max: '9999-12-31' }, '$filter=day le 9999-12-31'],
    [{ day_min: '2024-W01' }, '$filter=day ge 2024-01-01'],
    [{ $filter: 'a eq 1 or b eq 2' }, '$filter=a eq 1 or b eq 2'],
    [{ $filter: 'a eq 1 or b eq 2', kind: 'a' }, "$filter=(a eq 1 or b eq 2) and kind eq 'a'"],
    [{ $expand: 'Orders' }, '$expand=Orders'],
    [{ name: '  ' }],
  ],
  postgrest: [
    [ALL, 'name=ilike.*San*', 'kind=in.(a,b)', 'zip=eq.10', 'pop=gte.5', 'pop=lte.9'],
    [{ name: '5%_\\' }, 'name=ilike.*5\\%\\_\\\\*'],
    [{ name: 'a*(b)' }, 'name=imatch.a\\*\\(b\\)'],
    [{ kind: ['a,b', 'c"\\)'] }, 'kind=in.("a,b","c\\"\\\\)")'],
    [{ day_max: '2024-12-31' }, 'day=lt.2025-01-01'],
    [{ or: '(a.eq.1,b.eq.2)' }, 'or=(a.eq.1,b.eq.2)'],
  ],
  ransack: [
    [
      ALL,
      'q[name_cont]=San',
      'q[kind_in][]=a',
      'q[kind_in][]=b',
      'q[zip_eq]=10',
      'q[pop_gteq]=5',
      'q[pop_lteq]=9',
    ],
    [{ 'a.b': 'x', day_max: '2024-03-01' }, 'q[a_b_eq]=x', 'q[day_lt]=2024-03-02'],
    [{ 'q[kind_eq]': 'a', 'q[pop_in][]': ['1', '2'] }, 'q[kind_eq]=a', 'q[pop_in][]=1', 'q[pop_in][]=2'],
  ],
  'json-server': [
    [ALL, 'name_like=San', 'kind=a', 'kind=b', 'zip=10', 'pop_gte=5', 'pop_lte=9'],
    [{ name: '(a.*' }, 'name_like=\\(a\\.\\*'],
    [{ day_max: '2024-03-01' }, 'day_lte=2024-03-01T23:59:59Z'],
    [{ pop_gte: '5', name_like: '^S' }, 'pop_gte=5', 'name_like=^S'],
  ],
  wordpress: [
    [{ categories: ['1', '2'], slug: 'a', id: '7' }, 'categories=1,2', 'slug=a', 'include=7'],
    [
      { date_min: '2024-03-01', date_max: '2024-03-31' },
      'after=2024-02-29T23:59:59',
      'before=2024-04-01T00:00:00',
    ],
    [{ modified_min: '2024-03-01' }, 'modified_after=2024-02-29T23:59:59'],
    [{ after: '2024-03-01T10:00:00', search: 'a' }, 'after=2024-03-01T10:00:00', 'search=a'],
  ],
  default: [[ALL, 'name=San', 'kind=a', 'kind=b', 'zip=10', 'pop_min=5', 'pop_max=9']],
  drf: [
    [{ name: 'a', pop_min: '5', pop__gte: '6', 'a.b': 'c' }, 'name=a', 'pop_min=5', 'pop__gte=6', 'a__b=c'],
  ],
  laravel: [
    [
      { name: 'a, b', kind: ['a', 'b'], pop_min: '5' },
      'filter[name]=a, b',
      'filter[kind]=a,b',
      'filter[pop_min]=5',
    ],
  ],
  jsonapi: [[{ 'pop.gte': '5', 'filter[kind]': 'a' }, 'filter[pop.gte]=5', 'filter[kind]=a']],
};

for (const [dialect, cases] of Object.entries(SPELLINGS)) {
  describe(`the ${dialect} dialect`, () => {
    for (const [filters, ...expected] of cases) {
      test(`spells ${JSON.stringify(filters)}`, () => assert.deepEqual(filtered(dialect, filters), expected));
    }
  });
}

describe('what a dialect cannot say', () => {
  for (const [dialect, filters, message] of [
    ['wordpress', { name: 'a' }, /name contains "a".*filters\.contains, or use load/],
    ['wordpress', { pop_min: '5' }, /pop is at least "5".*filters\.atLeast/],
    ['wordpress', { 'title.rendered': 'a' }, /filters\.equals/],
    ['wordpress', { tags: ['a,b', 'c'] }, /cannot escape.*load/],
    ['laravel', { kind: ['a,b', 'c'] }, /comma.*anyOf.*load/],
    ['postgrest', { name: ['a', 'b'] }, /one value/],
    ['odata', { 'a eq 1 or b': 'x' }, /plain field/],
  ]) {
    test(`${dialect} refuses ${JSON.stringify(filters)}`, () =>
      assert.throws(() => filtered(dialect, filters), message));
  }

  test('a search names search-param', () => {
    assert.throws(() => ask('spring', { search: 'a' }), /search-param/);
    assert.deepEqual(ask('spring', { search: ' ' }), []);
  });

  test('a sort names sortParam, unless it is the default one', () => {
    assert.throws(() => ask('lazziya', by('name')), /sortParam/);
    assert.deepEqual(ask('lazziya', by('name'), { defaultSort: 'name' }), []);
  });

  test('a sort field from a URL stays out of an expression', () => {
    assert.throws(() => ask('odata', by('name desc,secret')), /Cannot sort by/);
  });
});

describe('a parameter of src', () => {
  for (const [dialect, query, filters, ...expected] of [
    ['default', 'kind=z&key=1', { kind: 'a' }, 'kind=a', 'key=1'],
    ['default', 'kind=z', {}, 'kind=z'],
    ['postgrest', 'kind=eq.z', { kind: 'a' }, 'kind=eq.a'],
    ['postgrest', 'pop=gt.0', { pop_max: '9' }, 'pop=gt.0', 'pop=lte.9'],
    ['odata', '$filter=a eq 1 or b eq 2', { kind: 'a' }, "$filter=(a eq 1 or b eq 2) and kind eq 'a'"],
    ['odata', '$filter=a eq 1', { $filter: 'b eq 2' }, '$filter=(a eq 1) and (b eq 2)'],
    ['odata', '$filter=a eq 1', {}, '$filter=a eq 1'],
  ]) {
    test(`${query} with ${JSON.stringify(filters)} in ${dialect}`, () => {
      assert.deepEqual(filtered(dialect, filters, { query }), expected);
    });
  }
});

test('OData is asked for each word and phrase', () => {
  assert.deepEqual(ask('odata', { search: 'san OR "new york" a\\' }), [
    '$search="san" "OR" "new york" "a\\\\"',
  ]);
});

test('WordPress sorts title.rendered by title', () => {
  assert.deepEqual(ask('wordpress', by('title.rendered')), ['orderby=title', 'order=asc']);
});

test('a box named q is the search that search-param names', () => {
  assert.deepEqual(filtered('laravel', { q: 'a' }, { searchParam: 'filter[search]' }), ['filter[search]=a']);
  assert.deepEqual(filtered('drf', { q: 'a' }, { searchParam: 'find' }), ['q=a']);
});

test("a number control's value is written as a plain number", () => {
  const hints = { types: { pop: 'number' } };
  assert.deepEqual(filtered('odata', { pop_min: '.5', pop_max: '1e3' }, { hints }), [
    '$filter=pop ge 0.5 and pop le 1000',
  ]);
});

describe('a dialect of your own', () => {
  test('keeps the spelling that it put over a built-in one', () => {
    assert.deepEqual(filtered({ ...dialects.postgrest, equals: 'fts.{}' }, { name: 'a' }), ['name=fts.a']);
    assert.deepEqual(filtered({ ...dialects.ransack, filterParam: 'q[{}_start]' }, { name: 'a' }), [
      'q[name_start]=a',
    ]);
  });

  test('numbers the values of a list', () => {
    const filters = { nest: '][', oneOf: 'f[{field}][$in][{index}]={value}' };
    assert.deepEqual(filtered({ filters }, { 'a.b': ['x', 'y'] }), [
      'f[a][b][$in][0]=x',
      'f[a][b][$in][1]=y',
    ]);
  });

  test('joins repeats with "or" in an expression', () => {
    const filters = { ...dialects.odata.filters, oneOf: '{field} eq {value}' };
    assert.deepEqual(filtered({ filters }, { kind: ['a', 'b'], pop: '1' }), [
      "$filter=(kind eq 'a' or kind eq 'b') and pop eq 1",
    ]);
  });

  test('gives each sort term a parameter, in place of those of src', () => {
    const sortTerms = { asc: 'order[{field}]=asc', desc: 'order[{field}]=desc' };
    const sent = ask({ sortTerms }, by('name', 'pop'), { query: 'order[id]=desc&key=1' });
    assert.deepEqual(sent, ['key=1', 'order[name]=asc', 'order[pop]=asc']);
  });

  test('spells the rest with a function', () => {
    const request = ({ conditions, columns }) =>
      conditions.map(({ field, kind }) => [`c${columns.indexOf(field)}`, kind]);
    assert.deepEqual(filtered({ request }, { name: 'a', pop_min: '1' }), ['c0=contains', 'c2=atLeast']);
  });
});

describe('any text stays a value', () => {
  const pieces = [
    ...`'"\\,()[]{}%_*.&=+#?$^| aé1`,
    ' or ',
    ' and ',
    '{value}',
    '{field}',
    '$&',
    'true',
    "') or ('",
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 })
    .map((parts) => `x${parts.join('')}x`);

  test('in an OData expression', () => {
    const STRING = /'((?:[^']|'')*)'/g;
    holds([text, text, text], (a, b, c) => {
      const [sent, ...others] = filtered('odata', {
        kind: [a, `${b}!`],
        zip: b,
        pop_min: c,
        name: `é${c}`,
      });
      const shape = '$filter=kind in (?,?) and zip eq ? and pop ge ? and contains(tolower(name),tolower(?))';
      assert.deepEqual([sent.replace(STRING, '?'), others], [shape, []]);
      const values = [...sent.matchAll(STRING)].map(([, inside]) => inside.replaceAll("''", "'"));
      assert.deepEqual(values, [a, `${b}!`, b, c, `é${c}`]);
    });
  });

  test('in a PostgREST list', () => {
    holds([text, text], (a, b) => {
      const [sent] = filtered('postgrest', { kind: [`${a}?`, `${b}!`] });
      assert.deepEqual(JSON.parse(`[${/^kind=in\.\((.*)\)$/.exec(sent)[1]}]`), [`${a}?`, `${b}!`]);
    });
  });

  test("in json-server's regular expression", () => {
    holds([text], (name) => {
      const [sent] = filtered('json-server', { name });
      assert.equal(new RegExp(sent.slice('name_like='.length)).exec(`<${name}>`)?.[0], name);
    });
  });
});
