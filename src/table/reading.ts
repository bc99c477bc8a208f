// `readCell`, `readColumn` and the like, where a server pages the rows.
import '../features/look/kinds.js';
import '../features/reading.js';
