// Keeps one test's history writes from troubling the next.
import { executeServerCommand } from '@web/test-runner-commands';

export const isWebKit = navigator.vendor.startsWith('Apple');

// WebKit refuses the 101st write in 10 seconds, so there each test waits until it has room for 30.
const [LIMIT, SPAN, ROOM] = [100, 10_200, 30];
const times = [];

for (const name of isWebKit ? ['pushState', 'replaceState'] : []) {
  const write = History.prototype[name];
  History.prototype[name] = function (...values) {
    write.apply(this, values);
    times.push(performance.now());
  };
}

beforeEach(async () => {
  const wait = times.at(ROOM - LIMIT) + SPAN - performance.now();
  if (wait > 0) await new Promise((done) => setTimeout(done, wait));
  // At 50 entries Chromium first drops those that a script made, and Back would leave the test page.
  if (history.length > 20) await executeServerCommand('clear-history');
});
