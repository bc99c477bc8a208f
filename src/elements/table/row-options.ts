// What a table's headers and controls say of how its rows are compared, searched and filtered.
import type { Column } from '../../columns/column.js';
import { type Condition, conditionsOf } from '../../core/conditions.js';
import { type ListState, VALUE_TYPES } from '../../core/types.js';
import type { RowOptions } from '../../rows/row-options.js';
import type { ListController } from '../controllers/list-controller.js';
import type { Columns } from './columns.js';
import type { TableOptions } from './options.js';

/** How the rows are to be compared and searched, gathered from the table, its headers and its filters. */
export function rowOptions(
  table: TableOptions,
  list: ListController,
  { all, shownFields: columns }: Columns,
  lang: string,
): RowOptions {
  const orders = list.roles('header').map((header) => ({ field: header.fields()[0], ...header.order() }));
  // A column has its kind also where it cannot be sorted.
  const declared = all.map(({ field, kind }) => ({ field, type: VALUE_TYPES.find((type) => type === kind) }));
  const controls = list.roles('filter').flatMap((filter) => filter.fields());
  // Data may hold more than is shown, and a search should find only what the reader can see.
  const isData = Boolean(table.rows ?? table.src);
  const shownFields = isData && columns.length > 0 ? columns : undefined;
  return {
    lang,
    match: table.match,
    searchFields: (table.searchFields as string[] | undefined) ?? shownFields,
    contains: controls.filter(({ isText }) => isText).map(({ field }) => field),
    types: Object.fromEntries(
      [...declared, ...orders].flatMap(({ field, type }) => (type ? [[field, type]] : [])),
    ),
    compare: Object.fromEntries(orders.flatMap(({ field, compare }) => (compare ? [[field, compare]] : []))),
  };
}

/** What tells one set of options from another. */
export const inputsOf = (options: RowOptions): unknown[] => [
  JSON.stringify(options),
  ...Object.entries(options.compare ?? {}).flat(),
];

/** `<th data-format="currency:EUR">` holds numbers. */
function typeOfColumn({ kind, format = '' }: Column): string | undefined {
  if (kind) return kind;
  if (/^(number|currency|percent)/.test(format)) return 'number';
  return format.startsWith('date') ? 'date' : undefined;
}

/** Gives each filter its kind. A column knows its type better than a control does. */
export function conditionsFor(
  filters: ListState['filters'],
  list: ListController,
  columns: Columns,
  { contains, types }: RowOptions,
): Condition[] {
  const controls = list.roles('filter').flatMap((filter) => filter.fields());
  const typed = [
    ...controls.map(({ field, type }) => [field, type]),
    ...columns.all.map((column) => [column.field, typeOfColumn(column)]),
  ];
  return conditionsOf(filters, {
    contains,
    several: controls.filter(({ isSeveral }) => isSeveral).map(({ field }) => field),
    fields: columns.all.map(({ field }) => field),
    types: { ...Object.fromEntries(typed.filter(([, type]) => type)), ...types },
  });
}
