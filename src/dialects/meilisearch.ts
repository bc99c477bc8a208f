import { addDialect } from '../core/add-dialect.js';

/** Meilisearch, by `GET /indexes/{index}/search`. Its `CONTAINS` is experimental, so it is left out. */
export default addDialect('meilisearch', {
  sizeParam: 'hitsPerPage',
  cursorParam: '',
  asc: '{}:asc',
  desc: '{}:desc',
  // By default Meilisearch drops the last words of a search, and adds the rows that have the rest.
  params: 'matchingStrategy=all',
  filters: {
    expression: { param: 'filter', and: ' AND ', or: ' OR ' },
    // A number in quotes still compares as a number.
    quoting: { mark: '"', escapes: { '"': '\\"', '\\': '\\\\' } },
    equals: '{field} = {value}',
    oneOf: '{field} IN [{values}]',
    atLeast: '{field} >= {value}',
    atMost: '{field} <= {value}',
    days: { atLeast: '{field} >= {value}', atMost: '{field} < {dayAfter}' },
  },
  rows: 'hits',
  total: 'totalHits',
  counts: true,
  // The default of an index's `pagination.maxTotalHits`.
  maxTotal: 1000,
  size: 'hitsPerPage',
});
