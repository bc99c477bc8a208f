import { addDialect } from '../core/add-dialect.js';

/** FastAPI with fastapi-pagination's `Page`. Sorting, searching and filters are the app's own. */
export default addDialect('fastapi', {
  maxSize: 100,
  searchParam: '',
  rows: 'items',
  size: 'size',
  nextCursor: 'next_page',
  prevCursor: 'previous_page',
});
