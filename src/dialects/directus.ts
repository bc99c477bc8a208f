import { addDialect } from '../core/add-dialect.js';

/** Directus. */
export default addDialect('directus', {
  sizeParam: 'limit',
  cursorParam: '',
  searchParam: 'search',
  filters: {
    nest: '][',
    // The text goes into a LIKE pattern as it is, and not every database has a way to escape it.
    contains: { template: 'filter[{field}][_icontains]={value}', refuses: String.raw`[%\\]` },
    equals: 'filter[{field}][_eq]={value}',
    oneOf: ['filter[{field}][_in]={values}', 'filter[{field}][_in][{index}]={value}'],
    atLeast: 'filter[{field}][_gte]={value}',
    atMost: 'filter[{field}][_lte]={value}',
    days: {
      equals: 'filter[{field}][_gte]={value}&filter[{field}][_lt]={dayAfter}',
      atLeast: 'filter[{field}][_gte]={value}',
      atMost: 'filter[{field}][_lt]={dayAfter}',
    },
    // The server takes these for variables.
    refuses: String.raw`^\$(NOW|CURRENT_)`,
    native: String.raw`^filter\[`,
  },
  // Its other count, `total_count`, ignores the search and the filters.
  params: 'meta=filter_count',
  rows: 'data',
  total: 'meta.filter_count',
  counts: true,
});
