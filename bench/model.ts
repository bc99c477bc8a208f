// What the Node half and the browser half of the benchmark agree on.

export const PAGE_SIZE = 25;
export const FIELDS = ['name', 'country', 'region', 'population'] as const;

export type Field = (typeof FIELDS)[number];
export type Row = { name: string; country: string; region: string; population: number };
export type Sort = { field: Field; direction: 'asc' | 'desc' };

/** How the rows reach a library. */
export type Form = 'array' | 'markup';

/** One user action. A sort or a search with no `page` leads to the first page. */
export interface Change {
  sort?: Sort;
  search?: string;
  page?: number;
}

/** A timed step. One with no change starts the library. */
export interface Step {
  name: string;
  change?: Change;
  /** The library starts as part of this step, and gets no idle time before the change. */
  withStart?: boolean;
}

/** The text of each cell, row by row. */
export type Cells = string[][];

export interface Timing {
  ms: number;
  /** When the first frame with the busy state was drawn, if one came before the rows. */
  busyAt?: number;
  shown: Cells;
}

/** How a library orders and searches text as it is set up here. */
export interface TextRules {
  order:
    | 'code unit'
    | 'code unit, lower case'
    | 'locale, lower case'
    | 'locale, numeric'
    | 'locale, no punctuation';
  blindToAccents: boolean;
}

export const cellsOf = (row: Row): string[] => FIELDS.map((field) => String(row[field]).trim());

/** The markup within a `<table>`: a header, and these rows. */
export function tableHtml(rows: Row[]): string {
  const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const line = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escape(cell)}</${tag}>`).join('')}</tr>`;
  const body = rows.map((row) => line('td', cellsOf(row))).join('');
  return `<thead>${line('th', FIELDS)}</thead><tbody>${body}</tbody>`;
}
