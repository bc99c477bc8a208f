// The four elements, over an API or a `load` function.
import '../features/look/look.js';
import '../features/validation.js';
import '../sources/api/source.js';

export * from '../elements.js';
