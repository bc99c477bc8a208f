// `readCell`, `readColumn` and the like, where a server pages the rows.
import '../features/reading.js';
