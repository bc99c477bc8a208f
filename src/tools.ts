// The optional tools. They use only what the main entry exports, so a user could have written them.
import { addFileReader, XFilter } from './index.js';
import { readCsv } from './tools/csv/read-csv.js';
import { XExport } from './tools/export/export.js';
import { OptionsController } from './tools/options/options-controller.js';
import { XSelection } from './tools/selection/selection.js';
import { XTotal } from './tools/total/total.js';

const elements = { 'x-selection': XSelection, 'x-total': XTotal, 'x-export': XExport };
for (const [tag, element] of Object.entries(elements)) {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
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
