import type { XTable } from '../../elements/table/table.js';
import { tableOf } from '../shared/table-controller.js';
import type { XSelection } from './selection.js';

/** The selection of a table, and not of a table in one of its cells. */
export function selectionOf(table: XTable): XSelection | undefined {
  const root = table.getRootNode() as ParentNode;
  const candidates = [...root.querySelectorAll('x-selection')];
  return candidates.find(
    (selection) => 'selectedRows' in selection && tableOf(selection, selection.for) === table,
  );
}
