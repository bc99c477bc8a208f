import '../elements.js';
import { define } from '../elements/define.js';
import '../features/reading.js';
import { XTotal } from './total/total.js';

define('x-total', XTotal);

export { XTotal };

declare global {
  interface HTMLElementTagNameMap {
    'x-total': XTotal;
  }
}
