// The cities in SQLite. Only column names from SORTABLE and FILTERS are written into SQL; all else is bound.
import initSqlJs, { type SqlValue } from 'sql.js';
import { searchFold } from 'x-pager/dist/rows/search-fold.js';
import type { ListQuery, RowsQuery, SubmittedSelection } from 'x-pager/server';
import type { City } from '../cities.ts';
import { ranking } from './text-order.ts';

export const SORTABLE = ['name', 'country', 'region', 'population', 'latitude', 'longitude'];

const TEXTS = ['name', 'country', 'region'] as const;

/** The column that puts a field in order. */
const orderColumn = (field: string): string =>
  TEXTS.some((text) => text === field) ? `${field}_rank` : field;

export type Condition = [sql: string, ...values: SqlValue[]];

const oneOf = (column: string, values: string[]): Condition => [
  `${column} IN (${values.map(() => '?').join()})`,
  ...values,
];

export const FILTERS: Record<string, (values: string[]) => Condition> = {
  country: (values) => oneOf('country', values),
  region: (values) => oneOf('region', values),
  population_min: ([value]) => ['population >= ?', isNaN(+value) ? -Infinity : +value],
  population_max: ([value]) => ['population <= ?', isNaN(+value) ? Infinity : +value],
};

/** How every route reads its URL. */
export const SETTINGS = {
  sortable: SORTABLE,
  filterFields: Object.keys(FILTERS),
  defaultSort: '-population',
  uniqueField: 'id',
};

/** Each word costs a pass over the table. */
const MOST_WORDS = 10;

/** `Wrocław` gives `wroclaw`, as in the browser's search. SQLite's LIKE knows no accents, and ends a pattern at a NUL. */
const fold = (text: string): string => searchFold(text).replaceAll('\0', '\ufffd');

const contains = (word: string): Condition => [
  "folded LIKE ? ESCAPE '\\'",
  `%${fold(word).replace(/[\\%_]/g, '\\$&')}%`,
];

type Matching = Pick<RowsQuery, 'words' | 'filters'>;

export type VisitedCity = City & { visited: 'Yes' | 'No' };

/** All the ids are bound as one value, so there may be any number of them. */
const idIs = (operator: 'IN' | 'NOT IN', ids: string[]): Condition => [
  `id ${operator} (SELECT value FROM json_each(?))`,
  JSON.stringify(ids),
];

function where({ words, filters }: Matching, more: Condition[]): Condition {
  const conditions = [
    ...words.slice(0, MOST_WORDS).map(contains),
    ...Object.entries(filters).map(([name, values]) => FILTERS[name](values)),
    ...more,
  ];
  const clause = conditions[0] ? `WHERE ${conditions.map(([sql]) => sql).join(' AND ')}` : '';
  return [clause, ...conditions.flatMap(([, ...values]) => values)];
}

/** A limit of -1 is none. */
function inOrder({ sort, limit = -1, offset = 0 }: RowsQuery & Partial<ListQuery>): Condition {
  const order = sort.map(({ field, direction }) => `${orderColumn(field)} ${direction}`).join();
  return [`ORDER BY ${order} LIMIT ? OFFSET ?`, limit, offset];
}

export interface Database {
  count(query: Matching): number;
  /** One page of the cities that match the query and any further conditions. */
  rows(query: ListQuery, more?: Condition[]): City[];
  /** The cities that match, each with its mark. They are read only as they are asked for. */
  each(query: RowsQuery & Partial<ListQuery>): Generator<VisitedCity>;
  /** How many people live in the cities that match. */
  population(query: Matching): number | null;
  /** How many cities each region has, under the search and the other filters. */
  regions(query: Matching): { value: string; count: number }[];
  /** Marks the selected cities, and gives true. If they are not as many as the reader saw, it marks none. */
  mark(selection: SubmittedSelection, visited: boolean): boolean;
  /** The condition that a field sorts before a value, with it, or after it. */
  compare(field: string, operator: '<' | '=' | '>', value: string | number): Condition;
}

export async function openDatabase(cities: City[]): Promise<Database> {
  const db = new (await initSqlJs()).Database();
  const ranks = Object.fromEntries(TEXTS.map((field) => [field, ranking(cities.map((city) => city[field]))]));
  db.run(`CREATE TABLE cities (id INTEGER PRIMARY KEY, name TEXT, country TEXT, region TEXT,
          population INTEGER, latitude REAL, longitude REAL, folded TEXT,
          name_rank INTEGER, country_rank INTEGER, region_rank INTEGER, visited TEXT); BEGIN`);
  const insert = db.prepare("INSERT INTO cities VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'No')");
  for (const city of cities) {
    const { id, name, country, region, population, latitude, longitude } = city;
    const folded = fold(`${name}\n${country}`);
    const textRanks = TEXTS.map((field) => ranks[field](city[field]));
    insert.run([id, name, country, region, population, latitude, longitude, folded, ...textRanks]);
  }
  insert.free();
  // Ties always go by rising id, so each direction needs an index of its own.
  for (const column of SORTABLE.map(orderColumn))
    for (const direction of ['asc', 'desc'])
      db.run(`CREATE INDEX ${column}_${direction} ON cities (${column} ${direction})`);
  db.run('COMMIT');

  function* select<Row>(
    columns: string,
    query: Matching,
    more: Condition[] = [],
    end: Condition = [''],
  ): Generator<Row> {
    const [[clause, ...values], [ending, ...endValues]] = [where(query, more), end];
    const statement = db.prepare(`SELECT ${columns} FROM cities ${clause} ${ending}`, [
      ...values,
      ...endValues,
    ]);
    try {
      while (statement.step()) yield statement.getAsObject() as Row;
    } finally {
      statement.free();
    }
  }

  function figure<Value>(expression: string, query: Matching, more?: Condition[]): Value {
    const [{ value }] = select<{ value: Value }>(`${expression} AS value`, query, more);
    return value;
  }

  const columns = `id, ${SORTABLE.join()}`;
  return {
    count: (query) => figure('count(*)', query),
    rows: (query, more = []) => [...select<City>(columns, query, more, inOrder(query))],
    each: (query) => select(`${columns}, visited`, query, [], inOrder(query)),
    population: (query) => figure('sum(population)', query),
    regions({ words, filters }) {
      const others = Object.fromEntries(Object.entries(filters).filter(([name]) => name !== 'region'));
      const counts = 'region AS value, count(*) AS count';
      return [
        ...select<{ value: string; count: number }>(
          counts,
          { words, filters: others },
          [],
          ['GROUP BY region_rank'],
        ),
      ];
    },
    // Nothing else can write between the count and the change, since this process alone has the database.
    mark({ values, matching, except, count }, visited) {
      const query = matching ?? { words: [], filters: {} };
      const ids = [matching ? idIs('NOT IN', except) : idIs('IN', values)];
      if (figure('count(*)', query, ids) !== count) return false;
      const [clause, ...bound] = where(query, ids);
      db.run(`UPDATE cities SET visited = ? ${clause}`, [visited ? 'Yes' : 'No', ...bound]);
      return true;
    },
    compare: (field, operator, value) => [
      `${orderColumn(field)} ${operator} ?`,
      ranks[field]?.(String(value)) ?? value,
    ],
  };
}
