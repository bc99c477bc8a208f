// The four elements, over a table in the page.
import '../features/look/kinds.js';
import '../features/look/look.js';
import '../features/print.js';
import '../features/row-links.js';
import '../features/validation.js';
import '../sources/markup/source.js';

export * from '../elements.js';
