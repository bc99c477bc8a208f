// Where the replies of the built-in dialects hold what. Only an API and a file need these keys.
import { addKeys, type Dialect, dialects } from './dialects.js';

const drf: Dialect = { rows: 'results', total: 'count', counts: true, next: 'next', previous: 'previous' };

const REPLY_KEYS: Record<string, Dialect> = {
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
  jsonapi: {
    rows: 'data',
    values: 'attributes',
    included: 'included',
    total: 'meta.total meta.pagination.count',
    next: 'links.next',
  },
  odata: { rows: 'value', total: '@odata.count @count', counts: true, next: '@odata.nextLink @nextLink' },
  postgrest: { rows: '', totalHeader: 'Content-Range' },
  'json-server': { rows: '', totalHeader: 'X-Total-Count', counts: true },
  wordpress: { rows: '', totalHeader: 'X-WP-Total', counts: true },
};

export const replyDialects: Record<string, Dialect> = addKeys(dialects, 'reply', REPLY_KEYS);
