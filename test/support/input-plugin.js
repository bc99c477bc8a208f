// The runner's side of `press` and `realClick` in input.js: trusted input, in all three engines.
// A step is `['down', key]`, `['up', key]` or `['click', x, y]`.

/** WebDriver names these keys by private-use characters. */
const codes = {
  Tab: '\uE004',
  Escape: '\uE00C',
  ArrowRight: '\uE014',
  Enter: '\uE007',
  Shift: '\uE008',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
};

async function byPuppeteer({ keyboard, mouse }, steps) {
  for (const [type, ...values] of steps) await (type === 'click' ? mouse : keyboard)[type](...values);
}

/** The two devices move in step, so each pauses while the other acts. */
function byWebDriver(browser, steps) {
  const [keys, mouse] = [[], []];
  const pause = { type: 'pause' };
  for (const [type, first, second] of steps) {
    if (type === 'click') {
      mouse.push(
        { type: 'pointerMove', x: first, y: second },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      );
      keys.push(pause, pause, pause);
    } else {
      keys.push({ type: type === 'down' ? 'keyDown' : 'keyUp', value: codes[first] ?? first });
      mouse.push(pause);
    }
  }
  const actions = [
    { type: 'key', id: 'keys', actions: keys },
    { type: 'pointer', id: 'mouse', actions: mouse },
  ];
  return browser.send('/actions', { actions });
}

export const inputPlugin = {
  name: 'input',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (command !== 'input') return;
    await (browser.type === 'webkit'
      ? byWebDriver(browser, payload)
      : byPuppeteer(browser.getPage(id), payload));
    return true;
  },
};
