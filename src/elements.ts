// The four elements, with a table that has no source yet. Each entry in table/ adds one.
import { define } from './elements/define.js';
import { XTable } from './elements/table/table.js';

define('x-table', XTable);

export { XTable };
export * from './links.js';
export { XFilter } from './filter.js';
// The same object as that of links.js, which would bring the keys that only an API needs.
export { type Dialect, dialects } from './core/dialects.js';
export type * from './core/types.js';
export type { Load, TableOptions } from './elements/table/options.js';
export type { AllRowsOptions, ColumnReading, TableColumn } from './elements/table/reading.js';
export type { ListEventMap } from './list/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-table': XTable;
  }
}
