import type { ReactiveController } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { dataTable } from '../../columns/column.js';
import { headerRowsOf } from '../../columns/header.js';
import { type Mark, writeMarks } from '../marks.js';
import { addFeature } from '../../elements/table/parts.js';
import type { Table } from '../../elements/table/context.js';
import { cardMarks } from './card-marks.js';
import { headWatcher } from './sticky-head.js';

/** Marks a table for `stack` and `sticky` after each update. It is `table.css` that lays it out. */
function layout({ host, edits, columns }: Table): ReactiveController {
  const watchHead = headWatcher(host);
  let written: Mark[] = [];

  function hostUpdated(): void {
    const { stack, sticky, items, isConnected } = host;
    if (!isConnected || isParsing()) return;
    const table = (stack || sticky) && !items ? dataTable(host) : null;
    if (!table && written.length === 0) return;

    const headRows = table ? headerRowsOf(table, host) : [];
    // Without a `<thead>`, the row that names the columns sticks alone.
    const stuck = sticky ? (table?.tHead ?? headRows.at(-1)) : undefined;
    const marks = table && stack ? cardMarks(host, table, columns.all, headRows) : [];
    if (stuck) marks.push([table!, 'data-x-sticky', ''], [stuck, 'data-x-stuck', '']);
    written = edits.unobserved(() => writeMarks(marks, written));
    watchHead(stuck);
  }

  return { hostUpdated, hostDisconnected: () => watchHead() };
}

addFeature('layout', layout);
