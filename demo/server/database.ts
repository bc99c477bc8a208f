// The cities in SQLite. Only column names from SORTABLE and FILTERS are written into SQL; all else is bound.
import initSqlJs, { type SqlValue } from 'sql.js';
import type { ListQuery } from 'x-pager/server';
import type { City } from '../cities.ts';

export const SORTABLE = ['name', 'country', 'region', 'population', 'latitude', 'longitude'];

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

/** `São` gives `sao`. SQLite's LIKE knows no accents, and ends a pattern at a NUL. */
const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('\0', '\ufffd').toLowerCase();

const contains = (word: string): Condition => [
  "folded LIKE ? ESCAPE '\\'",
  `%${fold(word).replace(/[\\%_]/g, '\\$&')}%`,
];

export interface Database {
  count(query: ListQuery): number;
  /** One page of the cities that match the query and any further conditions. */
  rows(query: ListQuery, more?: Condition[]): City[];
}

export async function openDatabase(cities: City[]): Promise<Database> {
  const db = new (await initSqlJs()).Database();
  db.run(`CREATE TABLE cities (id INTEGER PRIMARY KEY, name TEXT COLLATE NOCASE, country TEXT, region TEXT,
          population INTEGER, latitude REAL, longitude REAL, folded TEXT); BEGIN`);
  const insert = db.prepare('INSERT INTO cities VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
  for (const { id, name, country, region, population, latitude, longitude } of cities)
    insert.run([id, name, country, region, population, latitude, longitude, fold(`${name}\n${country}`)]);
  insert.free();
  // Ties always go by rising id, so each direction needs an index of its own.
  for (const column of SORTABLE)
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
      const order = query.sort.map(({ field, direction }) => `${field} ${direction}`).join();
      const end: Condition = [`ORDER BY ${order} LIMIT ? OFFSET ?`, query.limit, query.offset];
      return select<City>(`id, ${SORTABLE.join()}`, query, more, end);
    },
  };
}
