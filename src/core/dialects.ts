// How each built-in dialect spells a URL. Their other keys are in `reply-dialects.ts` and `request-dialects.ts`,
// and are there once a module uses what those export.
import type { ReplyShape } from './reply-shape.js';
import type { RequestShape } from './request-shape.js';
import { shared } from './shared.js';

/**
 * How a back end spells list state in a URL and shapes its reply. A key that is left out is as in the
 * `default` dialect. An empty parameter name means that the back end has no such parameter. In a
 * template, `{}` stands for the value. A path may list alternatives, parted by spaces.
 */
export interface Dialect extends ReplyShape, RequestShape {
  /** Holds the page, or with `offset` the number of rows to skip. */
  pageParam?: string;
  /** The number of the first page. */
  firstPage?: number;
  /** The position counts rows, not pages. */
  offset?: boolean;
  /** Holds the page size. */
  sizeParam?: string;
  /** The largest size that the back end accepts. */
  maxSize?: number;
  /** Holds the cursor. */
  cursorParam?: string;
  /** Holds the sort terms. */
  sortParam?: string;
  /** Template of an ascending term. */
  asc?: string;
  /** Template of a descending term. */
  desc?: string;
  /** Each term is a parameter of its own, not part of a comma list. */
  repeat?: boolean;
  /** Follows the sort parameter's name where there are several terms. */
  manySuffix?: string;
  /** Holds the directions, where they are apart from the fields. */
  orderParam?: string;
  /** The most terms that the back end reads. */
  maxTerms?: number;
  /** What stands for the dot of a nested field. */
  nest?: string;
  /** The back end compares a sort as one string: a header keeps its text and reverses its first field alone. */
  verbatim?: boolean;
  /** Holds the search text. */
  searchParam?: string;
  /** Template of a filter's name. */
  filterParam?: string;
  /** Template of a filter's one value. */
  equals?: string;
  /** Template of a filter's values as a comma list. Without it, the parameter is repeated. */
  anyOf?: string;
  /** Search text goes in double quotes, as does a value in a list that needs them. */
  quoted?: boolean;
  /** Parameter names are read in any letter case. */
  anyCase?: boolean;
  /** Added to each request to an API. */
  params?: string;
  /** Sent with each request to an API. */
  headers?: Record<string, string>;
}

const drf: Dialect = { sizeParam: 'page_size', sortParam: 'ordering', searchParam: 'search', nest: '__' };
const offset: Dialect = { pageParam: 'offset', sizeParam: 'limit', offset: true };
const bracketFilters: Dialect = { searchParam: '', filterParam: 'filter[{}]', anyOf: '{}' };

const builtIn: Record<string, Dialect> = {
  default: {
    pageParam: 'page',
    firstPage: 1,
    sizeParam: 'size',
    maxSize: Infinity,
    cursorParam: 'cursor',
    sortParam: 'sort',
    asc: '{}',
    desc: '-{}',
    manySuffix: '',
    maxTerms: 8,
    nest: '.',
    searchParam: 'q',
    filterParam: '{}',
    equals: '{}',
  },
  spring: { firstPage: 0, asc: '{},asc', desc: '{},desc', repeat: true, searchParam: '' },
  drf,
  'drf-offset': { ...drf, ...offset },
  'drf-cursor': { ...drf, pageParam: '' },
  'django-tables2': { sizeParam: 'per_page', repeat: true, nest: '__', searchParam: '' },
  laravel: { ...bracketFilters, sizeParam: 'per_page' },
  ransack: {
    sortParam: 'q[s]',
    asc: '{} asc',
    desc: '{} desc',
    repeat: true,
    manySuffix: '[]',
    searchParam: 'q[name_cont]',
  },
  jsonapi: { ...bracketFilters, pageParam: 'page[number]', sizeParam: 'page[size]' },
  odata: {
    ...offset,
    pageParam: '$skip',
    sizeParam: '$top',
    sortParam: '$orderby',
    asc: '{} asc',
    desc: '{} desc',
    nest: '/',
    searchParam: '$search',
    quoted: true,
  },
  postgrest: {
    ...offset,
    sortParam: 'order',
    asc: '{}.asc',
    desc: '{}.desc',
    searchParam: '',
    equals: 'eq.{}',
    anyOf: 'in.({})',
    quoted: true,
  },
  'json-server': { pageParam: '_page', sizeParam: '_limit', sortParam: '_sort', orderParam: '_order' },
  wordpress: {
    sizeParam: 'per_page',
    maxSize: 100,
    sortParam: 'orderby',
    orderParam: 'order',
    maxTerms: 1,
    searchParam: 'search',
    anyOf: '{}',
    // An array of posts needs this too.
    htmlKey: 'rendered',
  },
  reflectionit: {
    pageParam: 'pageIndex',
    sizeParam: '',
    sortParam: 'sortExpression',
    verbatim: true,
    searchParam: 'filter',
    anyCase: true,
  },
  lazziya: { pageParam: 'p', sizeParam: 's', sortParam: '', anyCase: true },
};

// Every copy of the library has the same object. What is there already, such as a dialect's file that loaded first, stays.
shared.dialects ??= {};

/** The dialects by name. One that you add here can be named in an attribute. */
export const dialects: Record<string, Dialect> = Object.assign(shared.dialects, {
  ...builtIn,
  ...shared.dialects,
});

/** Gives the dialects one more part of their keys, once for all copies of the library: the page may have changed them since. */
export function addKeys(
  all: Record<string, Dialect>,
  part: 'reply' | 'request',
  keys: Record<string, Dialect>,
): Record<string, Dialect> {
  const added = (shared.dialectParts ??= new Set());
  if (!added.has(part)) for (const name of Object.keys(keys)) all[name] = { ...keys[name], ...all[name] };
  added.add(part);
  return all;
}
