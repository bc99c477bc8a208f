import { addDialect } from '../core/add-dialect.js';

/** The server turns what it can into a number, so it would look for `7` where the reader typed `007`, `+7` or `7.0`. */
const RESPELLED_NUMBER = String.raw`^(?!(0|-?[1-9]\d{0,14}|-?(0|[1-9]\d{0,6})\.(?!0{6})\d{0,7}[1-9])$)([+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$`;

/** json-server 1.0, as of beta 15. */
export default addDialect('json-server-1', {
  pageParam: '_page',
  sizeParam: '_per_page',
  cursorParam: '',
  sortParam: '_sort',
  searchParam: '',
  filters: {
    contains: { template: '{field}:contains={value}', refuses: RESPELLED_NUMBER },
    // With no operator, the field `checked_in` would be read as `checked` and `in`.
    equals: '{field}:eq={value}',
    oneOf: '{field}:in={values}',
    atLeast: '{field}:gte={value}',
    atMost: '{field}:lte={value}',
    days: {
      equals: '{field}:gte={value}&{field}:lt={dayAfter}',
      atLeast: '{field}:gte={value}',
      atMost: '{field}:lt={dayAfter}',
    },
    native: ':in$|[:_]([gl]te?|eq|ne|contains|startsWith|endsWith)$',
  },
  rows: 'data',
  total: 'items',
  counts: true,
  next: 'next',
});
