import { addDialect } from '../core/add-dialect.js';

/** Feathers 5, with a service that has `paginate`. Its adapters have no search and no "contains" in common. */
export default addDialect('feathers', {
  pageParam: '$skip',
  offset: true,
  sizeParam: '$limit',
  cursorParam: '',
  sortParam: '',
  sortTerms: { asc: '$sort[{field}]=1', desc: '$sort[{field}]=-1' },
  searchParam: '',
  filters: {
    equals: '{field}={value}',
    oneOf: '{field}[$in][]={value}',
    atLeast: '{field}[$gte]={value}',
    atMost: '{field}[$lte]={value}',
    days: {
      equals: '{field}[$gte]={value}&{field}[$lt]={dayAfter}',
      atLeast: '{field}[$gte]={value}',
      atMost: '{field}[$lt]={dayAfter}',
    },
    native: String.raw`^\$|\[\$`,
  },
  rows: 'data',
  counts: true,
  size: 'limit',
});
