import { addDialect } from '../core/add-dialect.js';

/** A date with a time. Dates have a filter of their own, with other words than that of numbers. */
const MOMENT = String.raw`^\d{4}-\d\d-\d\d`;

/** API Platform, in JSON-LD. Up to version 3, each key of a reply has the prefix `hydra:`. */
export default addDialect('api-platform', {
  sizeParam: 'itemsPerPage',
  cursorParam: '',
  sortParam: '',
  sortTerms: { asc: 'order[{field}]=asc', desc: 'order[{field}]=desc' },
  searchParam: '',
  filters: {
    // The resource's own filter says whether a part is enough. If so, the text goes into a LIKE pattern as it is.
    contains: { template: '{field}={value}', refuses: String.raw`[%\\]` },
    equals: '{field}={value}',
    oneOf: '{field}[]={value}',
    atLeast: [{ template: '{field}[gte]={value}', refuses: MOMENT }, '{field}[after]={value}'],
    atMost: [{ template: '{field}[lte]={value}', refuses: MOMENT }, '{field}[before]={value}'],
    days: {
      equals: '{field}[after]={value}&{field}[strictly_before]={dayAfter}',
      atLeast: '{field}[after]={value}',
      atMost: '{field}[strictly_before]={dayAfter}',
    },
    native: String.raw`\]$`,
  },
  headers: { Accept: 'application/ld+json' },
  rows: 'member hydra:member',
  total: 'totalItems hydra:totalItems',
  next: 'view.next hydra:view.hydra:next',
});
