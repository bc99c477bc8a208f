// WebKit refuses the 101st history write in 10 seconds. There, each test waits until it has room for its own.
export const isWebKit = navigator.vendor.startsWith('Apple');

const [LIMIT, SPAN, ROOM] = [100, 10_200, 30];
const times = [];

if (isWebKit) {
  for (const name of ['pushState', 'replaceState']) {
    const write = History.prototype[name];
    History.prototype[name] = function (...values) {
      write.apply(this, values);
      times.push(performance.now());
    };
  }

  beforeEach(() => {
    const wait = times.at(ROOM - LIMIT) + SPAN - performance.now();
    if (wait > 0) return new Promise((done) => setTimeout(done, wait));
  });
}
