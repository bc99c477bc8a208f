import '../elements.js';
import { define } from '../elements/define.js';
import '../features/reading.js';
import { XExport } from './export/export.js';

define('x-export', XExport);

export { XExport };

declare global {
  interface HTMLElementTagNameMap {
    'x-export': XExport;
  }
}
