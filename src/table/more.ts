// `mode="more"` on a pager of a table.
import '../features/more/more.js';
