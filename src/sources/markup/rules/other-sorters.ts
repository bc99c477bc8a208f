// What pages that were written for another sorter say about their rows and headers.
// Only names that mean nothing else are here: `sortbottom` is, but `static` and `child` are not.
import { holds, type NodeRule, type Role } from './rule.js';

const rowsMatching = (selector: string, role: Role): NodeRule => ({
  role,
  fits: (node) => node.matches(selector),
  applies: holds(selector),
});

/** tablesorter's `<tbody class="tablesorter-infoOnly">` */
const infoBody: NodeRule = {
  role: 'fixed',
  fits: () => true,
  applies: ({ element }) => element.classList.contains('tablesorter-infoOnly'),
};

export const OTHER_SORTERS_ROWS: NodeRule[] = [
  // MediaWiki and sorttable
  rowsMatching('.sorttop', 'top'),
  rowsMatching('.sortbottom', 'bottom'),
  rowsMatching('.expand-child', 'attached'),
  rowsMatching('tr.unsortable', 'fixed'),
  // tablesorter
  rowsMatching('.tablesorter-childRow', 'attached'),
  infoBody,
  // tablesort
  rowsMatching('tr.no-sort', 'fixed'),
  rowsMatching('tr[data-sort-method=none]', 'fixed'),
];

/** The header cells that another sorter would give no link. */
export const OTHER_SORTERS_UNSORTABLE: string = [
  // MediaWiki
  '.unsortable',
  // sorttable
  '.sorttable_nosort',
  // tablesorter
  '.sorter-false,[data-sorter=false]',
  // tablesort
  '.no-sort,[data-sort-method=none]',
  // DataTables
  '[data-orderable=false],[data-dt-order=disable]',
].join();
