// What pages that were written for another sorter say about their rows. Their marks on headers are in columns/column.ts.
// Only names that mean nothing else are here: `sortbottom` is, but `static` and `child` are not.
import { type NodeRule, type Role, someHave } from '../../../columns/row-rule.js';

const withClass = (name: string, role: Role): NodeRule => ({
  role,
  fits: (node) => node.classList.contains(name),
  applies: ({ outline, attributes, has }) =>
    outline.kind !== 'cards' && attributes.has('class') && has(`.${name}`),
});

/** tablesort's `<tr data-sort-method="none">` */
const withNoSortMethod: NodeRule = {
  role: 'fixed',
  fits: (node) => node.dataset.sortMethod === 'none',
  applies: someHave('data-sort-method'),
};

/** tablesorter's `<tbody class="tablesorter-infoOnly">` */
const infoBody: NodeRule = {
  role: 'fixed',
  fits: () => true,
  applies: ({ element }) => element.classList.contains('tablesorter-infoOnly'),
};

export const OTHER_SORTERS_ROWS: NodeRule[] = [
  // MediaWiki and sorttable
  withClass('sorttop', 'top'),
  withClass('sortbottom', 'bottom'),
  withClass('expand-child', 'attached'),
  withClass('unsortable', 'fixed'),
  // tablesorter
  withClass('tablesorter-childRow', 'attached'),
  infoBody,
  // tablesort
  withClass('no-sort', 'fixed'),
  withNoSortMethod,
];
