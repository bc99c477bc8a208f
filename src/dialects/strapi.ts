import { addDialect } from '../core/add-dialect.js';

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
    contains: 'filters[{field}][$containsi]={value}',
    equals: 'filters[{field}][$eq]={value}',
    oneOf: 'filters[{field}][$in][{index}]={value}',
    atLeast: 'filters[{field}][$gte]={value}',
    atMost: 'filters[{field}][$lte]={value}',
    days: {
      equals: 'filters[{field}][$gte]={value}&filters[{field}][$lt]={dayAfter}',
      atLeast: 'filters[{field}][$gte]={value}',
      atMost: 'filters[{field}][$lt]={dayAfter}',
    },
    native: String.raw`^filters\[`,
  },
  rows: 'data',
  total: 'meta.pagination.total',
  page: 'meta.pagination.page',
  size: 'meta.pagination.pageSize',
});
