import { addDialect } from '../core/add-dialect.js';

/** The lists of GitHub's REST API. They ignore `q`, and in them `labels=a,b` asks for both labels, not for either. */
export default addDialect('github', {
  sizeParam: 'per_page',
  maxSize: 100,
  orderParam: 'direction',
  maxTerms: 1,
  searchParam: '',
  filters: { equals: '{field}={value}' },
  headers: { Accept: 'application/vnd.github+json' },
  rows: '',
  total: 'total_count',
  // A search, whose rows are its `items`, counts every match but gives only the first 1,000.
  maxRows: (reply) => ('items' in Object(reply) ? 1000 : undefined),
});
