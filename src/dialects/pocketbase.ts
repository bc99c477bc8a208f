import { addDialect } from '../core/add-dialect.js';
import { inUtc } from '../core/moments.js';

/** PocketBase. */
export default addDialect('pocketbase', {
  sizeParam: 'perPage',
  maxSize: 1000,
  cursorParam: '',
  searchParam: '',
  filters: {
    expression: { param: 'filter', and: ' && ', or: ' || ' },
    quoting: { mark: "'", escapes: { "'": "\\'" }, bare: ['number', 'boolean'] },
    // Versions differ on a backslash in quotes, and in older ones it can hide the closing quote.
    refuses: String.raw`\\`,
    // Times are compared as text, and are stored in UTC with a space for the T.
    rewrite: (value, condition) => inUtc(value, condition)?.replace('T', ' ') ?? value,
    contains: { template: '{field}~{value}', escaped: '%_' },
    equals: '{field}={value}',
    oneOf: '{field}={value}',
    atLeast: '{field}>={value}',
    atMost: '{field}<={value}',
    days: {
      equals: '{field}>={value} && {field}<{dayAfter}',
      atLeast: '{field}>={value}',
      atMost: '{field}<{dayAfter}',
    },
  },
  rows: 'items',
  total: 'totalItems',
  counts: true,
  size: 'perPage',
});
