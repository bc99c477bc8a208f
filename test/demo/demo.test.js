// These run in one process, to share one build of the demo's files, one server and one browser.
import './home.js';
import './pages.js';
import './static.js';
import './views.js';
