// The four elements, over a server's HTML.
import '../sources/html/source.js';

export * from '../elements.js';
