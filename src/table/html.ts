// The four elements, over a server's HTML.
import '../features/look/look.js';
import '../sources/html/source.js';

export * from '../elements.js';
