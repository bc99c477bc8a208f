// These run in one process, to share one build of the demo's files, one server and one browser.
import './choices.js';
import './no-script.js';
import './orders.js';
import './own-file.js';
import './server-text.js';
import './whole-list.js';
