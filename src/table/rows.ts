// The four elements, over an array.
import '../features/look/kinds.js';
import '../features/look/look.js';
import '../features/print.js';
import '../features/validation.js';
import '../sources/rows/source.js';

export * from '../elements.js';
