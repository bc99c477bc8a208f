// The keys of the built-in dialects that shape an API's requests and replies. A page with no API goes without them.
import { type Dialect, dialects as urlDialects } from './dialects.js';
import {
  jsonServerFilters,
  odataFilters,
  postgrestFilters,
  ransackFilters,
  wordpressFilters,
} from './filter-spellings.js';
import { fullDialect } from './settings.js';

const drf: Dialect = { rows: 'results', total: 'count', counts: true, next: 'next', previous: 'previous' };

const API_KEYS: Record<string, Dialect> = {
  default: {
    rows: 'rows',
    total: 'total',
    page: 'page',
    size: 'pageSize',
    next: 'hasNext',
    nextCursor: 'nextCursor',
    prevCursor: 'prevCursor',
  },
  spring: {
    rows: 'content',
    total: 'page.totalElements totalElements',
    page: '',
    size: 'page.size size',
    pageIndex: 'page.number number',
    last: 'last',
  },
  drf,
  'drf-offset': drf,
  'drf-cursor': drf,
  laravel: {
    rows: 'data',
    total: 'total meta.total',
    size: 'per_page meta.per_page',
    next: 'next_page_url links.next',
    previous: 'prev_page_url links.prev',
    nextCursor: 'next_cursor meta.next_cursor',
    prevCursor: 'prev_cursor meta.prev_cursor',
  },
  ransack: { filters: ransackFilters },
  jsonapi: {
    rows: 'data',
    values: 'attributes',
    included: 'included',
    total: 'meta.total meta.pagination.count',
    next: 'links.next',
  },
  odata: {
    filters: odataFilters,
    wordSeparator: ' ',
    params: '$count=true',
    rows: 'value',
    total: '@odata.count @count',
    counts: true,
    next: '@odata.nextLink @nextLink',
  },
  postgrest: {
    filters: postgrestFilters,
    headers: { Prefer: 'count=exact' },
    rows: '',
    totalHeader: 'Content-Range',
  },
  'json-server': { filters: jsonServerFilters, rows: '', totalHeader: 'X-Total-Count', counts: true },
  wordpress: {
    filters: wordpressFilters,
    sortAs: { 'title.rendered': 'title' },
    rows: '',
    totalHeader: 'X-WP-Total',
    counts: true,
  },
};

/** The dialects by name. One that you add here can be named in an attribute. */
export const dialects: Record<string, Dialect> = urlDialects;

// Another copy of the library may have added them, and the page may have changed them since.
if (dialects.default.rows === undefined) {
  for (const [name, keys] of Object.entries(API_KEYS)) dialects[name] = { ...keys, ...dialects[name] };
}

/** An API's dialect, with all its keys. To import this, and not `fullDialect`, is what loads the keys above. */
export const apiDialect = (dialect?: string | Dialect): Required<Dialect> => fullDialect(dialect);
