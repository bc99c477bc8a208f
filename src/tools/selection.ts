import '../elements.js';
import { define } from '../elements/define.js';
import '../features/reading.js';
import { XSelection } from './selection/selection.js';

define('x-selection', XSelection);

export { XSelection };
export type { MatchingSelection } from './selection/form.js';
export type { SelectionChangeEvent } from './selection/selection.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-selection': XSelection;
  }
}
