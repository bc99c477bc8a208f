// The four elements, over a JSON file.
import '../features/look/kinds.js';
import '../features/look/look.js';
import '../features/print.js';
import '../features/validation.js';
import '../sources/file/source.js';

export * from '../elements.js';
