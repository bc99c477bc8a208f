// The cities in SQLite. Only column names from SORTABLE and FILTERS are written into SQL; all else is bound.
import initSqlJs, { type SqlValue } from 'sql.js';
import { searchFold } from 'x-pager/dist/rows/search-fold.js';
import type { ListQuery } from 'x-pager/server';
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

/** Each word costs a pass over the table. */
const MOST_WORDS = 10;

/** `Wrocław` gives `wroclaw`, as in the browser's search. SQLite's LIKE knows no accents, and ends a pattern at a NUL. */
const fold = (text: string): string => searchFold(text).replaceAll('\0', '\ufffd');

const contains = (word: string): Condition => [
  "folded LIKE ? ESCAPE '\\'",
  `%${fold(word).replace(/[\\%_]/g, '\\$&')}%`,
];

export interface Database {
  count(query: ListQuery): number;
  /** One page of the cities that match the query and any further conditions. */
  rows(query: ListQuery, more?: Condition[]): City[];
  /** The condition that a field sorts before a value, with it, or after it. */
  compare(field: string, operator: '<' | '=' | '>', value: string | number): Condition;
}

export async function openDatabase(cities: City[]): Promise<Database> {
  const db = new (await initSqlJs()).Database();
  const ranks = Object.fromEntries(TEXTS.map((field) => [field, ranking(cities.map((city) => city[field]))]));
  db.run(`CREATE TABLE cities (id INTEGER PRIMARY KEY, name TEXT, country TEXT, region TEXT,
          population INTEGER, latitude REAL, longitude REAL, folded TEXT,
          name_rank INTEGER, country_rank INTEGER, region_rank INTEGER); BEGIN`);
  const insert = db.prepare('INSERT INTO cities VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)');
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

  function select<Row>(columns: string, query: ListQuery, more: Condition[], end: Condition = ['']): Row[] {
    const conditions = [
      ...query.words.slice(0, MOST_WORDS).map(contains),
      ...Object.entries(query.filters).map(([name, values]) => FILTERS[name](values)),
      ...more,
    ];
    const where = conditions[0] ? `WHERE ${conditions.map(([sql]) => sql).join(' AND ')}` : '';
    const values = [...conditions, end].flatMap(([, ...bound]) => bound);
    const statement = db.prepare(`SELECT ${columns} FROM cities ${where} ${end[0]}`, values);
    try {
      const rows: Row[] = [];
      while (statement.step()) rows.push(statement.getAsObject() as Row);
      return rows;
    } finally {
      statement.free();
    }
  }

  return {
    count: (query) => select<{ total: number }>('count(*) AS total', query, [])[0].total,
    rows(query, more = []) {
      const order = query.sort.map(({ field, direction }) => `${orderColumn(field)} ${direction}`).join();
      const end: Condition = [`ORDER BY ${order} LIMIT ? OFFSET ?`, query.limit, query.offset];
      return select<City>(`id, ${SORTABLE.join()}`, query, more, end);
    },
    compare: (field, operator, value) => [
      `${orderColumn(field)} ${operator} ?`,
      ranks[field]?.(String(value)) ?? value,
    ],
  };
}
