// These run in one process, to share one build of the demo's files, one server and one browser.
import './first-screen.js';
import './manual.js';
import './numbers.js';
