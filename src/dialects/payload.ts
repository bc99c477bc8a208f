import { addDialect } from '../core/add-dialect.js';
import { inUtc } from '../core/moments.js';

/** Payload 3. */
export default addDialect('payload', {
  sizeParam: 'limit',
  cursorParam: '',
  searchParam: '',
  filters: {
    // Over SQL, the text goes into a LIKE pattern as it is.
    contains: { template: 'where[{field}][contains]={value}', refuses: String.raw`[%\\]` },
    equals: 'where[{field}][equals]={value}',
    oneOf: ['where[{field}][in]={values}', 'where[{field}][in][{index}]={value}'],
    atLeast: 'where[{field}][greater_than_equal]={value}',
    atMost: 'where[{field}][less_than_equal]={value}',
    days: {
      equals: 'where[{field}][greater_than_equal]={value}&where[{field}][less_than]={dayAfter}',
      atLeast: 'where[{field}][greater_than_equal]={value}',
      atMost: 'where[{field}][less_than]={dayAfter}',
    },
    // The server would read a time with no zone in its own.
    rewrite: (value, condition) => inUtc(value, condition) ?? value,
    native: String.raw`^where\[`,
  },
  rows: 'docs',
  total: 'totalDocs',
  counts: true,
  size: 'limit',
  next: 'hasNextPage',
});
