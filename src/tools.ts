// The optional tools, with all that the main entry holds.
import './index.js';
import { define } from './elements/define.js';
import { XFilter } from './elements/filter/filter.js';
import { addFileReader } from './sources/file/readers.js';
import { readCsv } from './tools/csv/read-csv.js';
import { XExport } from './tools/export/export.js';
import { OptionsController } from './tools/options/options-controller.js';
import { XSelection } from './tools/selection/selection.js';
import { XTotal } from './tools/total/total.js';

define('x-selection', XSelection);
define('x-total', XTotal);
define('x-export', XExport);
addFileReader('csv', readCsv);
XFilter.forEach((filter) => new OptionsController(filter));

export type { SelectionChangeEvent } from './tools/selection/selection.js';
export { XExport, XSelection, XTotal };

declare global {
  interface HTMLElementTagNameMap {
    'x-selection': XSelection;
    'x-total': XTotal;
    'x-export': XExport;
  }
}
