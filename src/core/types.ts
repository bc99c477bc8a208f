/** One key of a sort. */
export interface SortTerm {
  /** The field to sort by. */
  field: string;
  /** Ascending or descending. */
  direction: 'asc' | 'desc';
}

/** All that a URL says about a list. */
export interface ListState {
  /** Counts from 1. */
  page: number;
  /** The number of rows on a page. */
  pageSize: number;
  /** The fields to sort by, the most important first. */
  sort: SortTerm[];
  /** The text of the search, or an empty string. */
  search: string;
  /** The values of each filter by its name, as in `{ status: ['open'] }`. */
  filters: Record<string, string[]>;
  /** The server's token for this page, where it pages by cursor. */
  cursor?: string;
}

/** How long a list is, or how to reach the neighbouring pages. Any member may be missing. */
export interface Extent {
  /** The number of rows in the whole list. */
  total?: number;
  /** The number of pages, where the number of rows is not known. */
  pages?: number;
  /** With no total: there is a page after this one. */
  hasNext?: boolean;
  /** The cursor of the next page. */
  nextCursor?: string;
  /** The cursor of the page before. */
  prevCursor?: string;
}

/** One page of rows, as a `load` function returns it. */
export interface Page<Row = unknown> extends Extent {
  /** The rows of the page. */
  rows: readonly Row[];
  /** The page that these rows are, if not the one asked for. */
  page?: number;
  /** The page size that the source used, if not the one asked for. */
  pageSize?: number;
  /** With no `prevCursor`: there is a page before this one. */
  hasPrevious?: boolean;
}

/** Where one page lies in its list. */
export interface Position extends Extent {
  /** The page number, counted from 1. */
  page: number;
  /** The number of rows on a full page. */
  pageSize: number;
  /** The first row shown, counted from 1. It is 0 if the page is empty or its place is not known. */
  from: number;
  /** The last row shown. */
  to: number;
  /** There is a page before this one. */
  hasPrevious: boolean;
  /** There is a page after this one. */
  hasNext: boolean;
  /** The cursor that led to this page. */
  cursor?: string;
}

/** One page of a list whose length is known. */
export interface PagedList<Row = unknown> extends Position {
  /** The rows of the page. */
  rows: Row[];
  total: number;
  /** The number of pages. */
  pages: number;
}

/** One entry of a pager. Every view draws this same list. */
export interface PagerItem {
  /** `position` is the "3 / 39" of compact mode, and `more` the one link of that mode. */
  type: 'first' | 'prev' | 'page' | 'next' | 'last' | 'gap' | 'position' | 'more';
  /** What to show: text, or the template that was given as an indicator. */
  text: unknown;
  /** The item in words, for its `title`. */
  label?: string;
  /** Its accessible name: the label, unless the text is a word itself. */
  name?: string;
  /** The page number that the item stands for. */
  page?: number;
  /** Missing on a gap and on a disabled link. */
  href?: string;
  /** The link's `rel` attribute. */
  rel?: 'prev' | 'next';
  /** The item is the current page. */
  current?: boolean;
  /** The link leads nowhere, as Previous does on page 1. */
  disabled?: boolean;
}

/** What one cell says. */
export interface CellReading {
  /** What it sorts by. */
  value: unknown;
  /** What it shows. */
  text: string;
}

export const VALUE_TYPES = [
  'text',
  'number',
  'date',
  'time',
  'month',
  'weekday',
  'duration',
  'size',
  'length',
  'mass',
  'volume',
] as const;

/** How a column's text is read for sorting. */
export type ValueType = (typeof VALUE_TYPES)[number];

/* eslint-disable @typescript-eslint/no-explicit-any -- users annotate these with their own types */
/** Orders two values that are not blank, ascending. */
export type Compare = (a: any, b: any, rowA: any, rowB: any) => number;

/** Draws one cell: it returns text, a node or a Lit template. */
export type CellRenderer = (value: any, row: any) => unknown;
