import type { FilterHints } from '../../core/conditions.js';
import type { RowOptions } from '../../rows/row-index.js';
import type { Column } from '../../columns/column.js';
import type { ListController } from '../controllers/list-controller.js';
import type { Columns } from './columns.js';

/** `<th data-format="currency:EUR">` holds numbers. */
function typeOfColumn({ kind, format = '' }: Column): string | undefined {
  if (kind) return kind;
  if (/^(number|currency|percent)/.test(format)) return 'number';
  return format.startsWith('date') ? 'date' : undefined;
}

/** What a table's controls and columns tell of its filters. A column knows its type better than a control does. */
export function filterHints(
  list: ListController,
  columns: Columns,
  { contains, types }: RowOptions,
): FilterHints {
  const controls = list.roles('filter').flatMap((filter) => filter.fields());
  const typed = [
    ...controls.map(({ field, type }) => [field, type]),
    ...columns.all.map((column) => [column.field, typeOfColumn(column)]),
  ];
  return {
    contains,
    several: controls.filter(({ isSeveral }) => isSeveral).map(({ field }) => field),
    fields: columns.all.map(({ field }) => field),
    types: { ...Object.fromEntries(typed.filter(([, type]) => type)), ...types },
  };
}
