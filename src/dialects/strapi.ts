import { addDialect } from '../core/add-dialect.js';
import { inUtc } from '../core/moments.js';

/** Strapi 5. */
export default addDialect('strapi', {
  pageParam: 'pagination[page]',
  sizeParam: 'pagination[pageSize]',
  cursorParam: '',
  asc: '{}:asc',
  desc: '{}:desc',
  sortTerms: { asc: 'sort[{index}]={field}:asc', desc: 'sort[{index}]={field}:desc' },
  searchParam: '_q',
  filters: {
    nest: '][',
    // The text goes into a LIKE pattern as it is.
    contains: { template: 'filters[{field}][$containsi]={value}', refuses: String.raw`[%\\]` },
    equals: 'filters[{field}][$eq]={value}',
    oneOf: 'filters[{field}][$in][{index}]={value}',
    atLeast: 'filters[{field}][$gte]={value}',
    atMost: 'filters[{field}][$lte]={value}',
    days: {
      equals: 'filters[{field}][$gte]={value}&filters[{field}][$lt]={dayAfter}',
      atLeast: 'filters[{field}][$gte]={value}',
      atMost: 'filters[{field}][$lt]={dayAfter}',
    },
    // The server would read a time with no zone in its own.
    rewrite: (value, condition) => inUtc(value, condition) ?? value,
    native: String.raw`^filters\[`,
  },
  rows: 'data',
  total: 'meta.pagination.total',
  page: 'meta.pagination.page',
  size: 'meta.pagination.pageSize',
});
