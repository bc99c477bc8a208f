// The four elements, over a JSON file.
import '../features/print.js';
import '../features/validation.js';
import '../sources/file/source.js';

export * from '../elements.js';
