// The plain way to do the work: the floors to compare with, and the rows that a library must show.
import {
  type Cells,
  cellsOf,
  type Change,
  FIELDS,
  PAGE_SIZE,
  type Row,
  type Sort,
  type TextRules,
} from '../model.js';

type Compare<T> = (a: T, b: T) => number;

const byCodeUnit: Compare<string> = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const textOrders: Record<TextRules['order'], () => Compare<string>> = {
  'code unit': () => byCodeUnit,
  'code unit, lower case': () => (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase()),
  'locale, lower case': () => (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()),
  'locale, numeric': () => new Intl.Collator('en', { numeric: true }).compare,
  'locale, no punctuation': () => new Intl.Collator('en', { numeric: true, ignorePunctuation: true }).compare,
};

export function fullSort(rows: Row[], { field, direction }: Sort, order: TextRules['order']): Row[] {
  const compare = textOrders[order]();
  const sign = direction === 'asc' ? 1 : -1;
  return field === 'population'
    ? rows.toSorted((a, b) => sign * (a.population - b.population))
    : rows.toSorted((a, b) => sign * compare(a[field], b[field]));
}

/** Returns a sum of what it read, so that the compiler cannot drop the reads. */
export function readEveryValue(given: Row[] | HTMLTableElement): number {
  let sum = 0;
  if (Array.isArray(given)) {
    for (const row of given) sum += row.name.length + row.country.length + row.region.length + row.population;
  } else {
    for (let row = given.tBodies[0].firstElementChild; row; row = row.nextElementSibling) {
      for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling)
        sum += cell.textContent!.length;
    }
  }
  return sum;
}

/** The page for each of some views. */
export function pagesOf(rows: Row[], views: Change[], { order, blindToAccents }: TextRules): Cells[] {
  const fold = (text: string): string =>
    (blindToAccents ? text.normalize('NFD').replace(/\p{M}/gu, '') : text).toLowerCase();
  const orders = new Map<string, Row[]>();

  return views.map(({ sort, search, page = 1 }) => {
    const key = JSON.stringify(sort);
    if (!orders.has(key)) orders.set(key, sort ? fullSort(rows, sort, order) : rows);
    const matches: Row[] = [];
    for (const row of orders.get(key)!) {
      if (!search || FIELDS.some((field) => fold(String(row[field])).includes(search))) matches.push(row);
      if (matches.length === page * PAGE_SIZE) break;
    }
    return matches.slice((page - 1) * PAGE_SIZE).map(cellsOf);
  });
}
