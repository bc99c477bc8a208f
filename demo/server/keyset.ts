// Keyset paging: a cursor holds the sort values of a row, so any page is an index seek and skips no rows.
import type { Page, SortTerm } from 'x-pager/core';
import type { ListQuery } from 'x-pager/server';
import type { City } from '../cities.ts';
import type { Database } from './database.ts';

/** The page wanted lies after the row with these values, or with `back` before it. */
interface Cursor {
  back: boolean;
  key: Record<string, string | number>;
}

function encode(city: City, sort: SortTerm[], back: boolean): string {
  const key = Object.fromEntries(sort.map(({ field }) => [field, city[field as keyof City]]));
  return Buffer.from(JSON.stringify({ back, key })).toString('base64url');
}

/** A cursor is a user's text. Junk, or one made for other sort fields, counts as none. */
function decode({ cursor = '', sort }: ListQuery): Cursor | undefined {
  try {
    const { back, key } = JSON.parse(Buffer.from(cursor, 'base64url').toString()) as Cursor;
    const fits = sort.every(({ field }) => ['string', 'number'].includes(typeof key[field]));
    return fits ? { back: back === true, key } : undefined;
  } catch {
    return undefined;
  }
}

/** The rows past a cursor, nearest first. One seek for each sort term stays fast where an OR would scan the ties. */
function rowsPast(db: Database, query: ListQuery, { back, key }: Cursor): City[] {
  const sort = query.sort.map(({ field, direction }): SortTerm => ({
    field,
    direction: (direction === 'asc') !== back ? 'asc' : 'desc',
  }));
  const rows: City[] = [];
  for (let at = sort.length - 1; at >= 0 && rows.length < query.limit; at--) {
    const { field, direction } = sort[at];
    const tied = sort.slice(0, at).map((term) => db.compare(term.field, '=', key[term.field]));
    const past = db.compare(field, direction === 'asc' ? '>' : '<', key[field]);
    rows.push(...db.rows({ ...query, sort, offset: 0, limit: query.limit - rows.length }, [...tied, past]));
  }
  return rows;
}

/** For `pagedList` with no `count`, whose limit is one more than the page size. */
export function keysetPage(db: Database, query: ListQuery): Page<City> {
  const cursor = decode(query);
  const found = cursor ? rowsPast(db, query, cursor) : db.rows(query);
  const rows = found.slice(0, query.limit - 1);
  const hasMore = found.length > rows.length;
  if (cursor?.back) rows.reverse();
  const [hasPrevious, hasNext] = cursor?.back ? [hasMore, true] : [!!cursor || query.offset > 0, hasMore];
  return {
    rows,
    prevCursor: hasPrevious && rows[0] ? encode(rows[0], query.sort, true) : undefined,
    nextCursor: hasNext && rows[0] ? encode(rows.at(-1)!, query.sort, false) : undefined,
  };
}
