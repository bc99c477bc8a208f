// The optional tools, with all that the main entry holds.
import './index.js';
import './tools/csv.js';
import './tools/options.js';

export { type MatchingSelection, type SelectionChangeEvent, XSelection } from './tools/selection.js';
export { XTotal } from './tools/total.js';
export { XExport } from './tools/export.js';
