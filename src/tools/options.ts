// `data-options` on a `<select>` in a filter.
import '../elements.js';
import type { XFilter } from '../elements/filter/filter.js';
import { addPart } from '../elements/table/parts.js';
import '../features/reading.js';
import { fillOptions } from './options/select-options.js';

addPart('options', true);
// The filter that is registered may be that of another script in the page.
(customElements.get('x-filter') as typeof XFilter).forEach(fillOptions);
