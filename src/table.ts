// The table, with every source and feature.
import './features/layout/layout.js';
import './features/look/kinds.js';
import './features/look/look.js';
import './features/more/more.js';
import './features/print.js';
import './features/reading.js';
import './features/row-links.js';
import './features/validation.js';
import './sources/api/source.js';
import './sources/file/source.js';
import './sources/html/source.js';
import './sources/markup/source.js';
import './sources/rows/source.js';
import './table/guesses.js';
import './table/spans.js';

export { XTable } from './table-element.js';
export type { ListEventMap } from './list/events.js';
