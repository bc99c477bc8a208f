// Plain React, in its development build, which reports every difference from the server's HTML.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { launch, open, serve, shownColumn } from '../support/browser.js';
import { bundle, eventually, examples, NEXT } from './support.js';

const browser = await launch();

const PRELUDE = `
  import { lazy, Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react';
  const rows = [1, 2, 3, 4, 5].map((id) => ({ id }));
  const head = <thead><tr><th data-field="id">Id</th></tr></thead>;
  const body = rows.map(({ id }) => <tr key={id}><td>{id}</td></tr>);`;

const HYDRATE = 'hydrateRoot(document.getElementById("app"), <App />)';

/** Renders `App` on a server, and opens its page. `start` is the browser's script. */
async function hydrate(
  app,
  { query = '', start = `import 'x-pager'; import 'x-pager/tools'; ${HYDRATE}` } = {},
) {
  const render = `import { renderToString } from 'react-dom/server'; export const html = renderToString(<App />);`;
  const module = {};
  const server = await bundle(PRELUDE + app + render, { format: 'cjs', platform: 'node' });
  new Function('module', 'require', server)(module, createRequire(examples));
  const client = await bundle(`${PRELUDE}${app} import { hydrateRoot } from 'react-dom/client'; ${start}`);
  const origin = await serve((url, response) =>
    url.pathname === '/app.js'
      ? response.setHeader('content-type', 'text/javascript').end(client)
      : `<!doctype html><div id="app">${module.exports.html}</div><script type="module" src="/app.js"></script>`,
  );
  return open(browser, `${origin}/${query}`);
}

const showsIds = (page, ...ids) => eventually(() => shownColumn(page), ids.map(String));
const output = (page) => page.$eval('output', ({ textContent }) => textContent);

test('an array, a function and a camel-case prop reach the table', async () => {
  const page = await hydrate(
    `const cells = { id: (id) => '#' + id };
    const App = () => <x-table rows={rows} cells={cells} pageSize={2} sortable><table>{head}</table></x-table>;`,
    { query: '?sort=-id' },
  );
  await showsIds(page, '#5', '#4');
  assert.deepEqual(page.problems, []);
});

test('a listener hears each event once, and a later render replaces it', async () => {
  const page = await hydrate(`function App() {
    const [heard, setHeard] = useState('');
    const hear = (event) => (window.calls = (window.calls ?? 0) + 1, setHeard(heard + event.detail.state.page));
    return <x-table rows={rows} page-size="1" onbefore-navigate={hear}>
      <output>{heard}</output><table>{head}</table><x-pager />
    </x-table>;
  }`);
  for (const heard of ['2', '23', '234']) {
    await page.locator(NEXT).click();
    await eventually(() => output(page), heard);
  }
  assert.equal(await page.evaluate(() => window.calls), 3);
  assert.deepEqual(page.problems, []);
});

test('rows that an effect has set win over the prop', async () => {
  const page = await hydrate(`function App() {
    const table = useRef();
    useLayoutEffect(() => void (table.current.rows = [{ id: 9 }]), []);
    return <x-table ref={table} rows={rows}><table>{head}</table></x-table>;
  }`);
  await showsIds(page, 9);
});

test('the tools hydrate, with their props and listeners', async () => {
  const page = await hydrate(`const first = [1];
  function App() {
    const [values, setValues] = useState([]);
    return <x-table page-size="2" sortable>
      <output>{values.join()}</output>
      <x-filter><select name="id" data-options="" /></x-filter>
      <table>
        <thead><tr>
          <th data-field="id">Id</th>
          <th><x-selection values={first} onselection-change={(event) => setValues(event.detail.values)} /></th>
        </tr></thead>
        <tbody>{rows.map(({ id }) => <tr key={id}><td>{id}</td><td><input type="checkbox" name="id" value={id} /></td></tr>)}</tbody>
      </table>
      <x-total field="id" /><x-export /><x-pager view="bootstrap5" />
    </x-table>;
  }`);
  await showsIds(page, 1, 2);
  await page.waitForSelector('input[value="1"]:checked');
  await page.locator('input[value="2"]').click();
  await eventually(() => output(page), '1,2');
  assert.deepEqual(page.problems, []);
});

test("a table shows the server's rows, untouched, until a boundary within it has hydrated", async () => {
  const page = await hydrate(
    `const Body = () => <tbody>{body}</tbody>;
    const Late = globalThis.window ? lazy(() => new Promise((end) => (window.arrive = () => end({ default: Body })))) : Body;
    const App = () => <x-table page-size="2" sortable><table>{head}<Suspense><Late /></Suspense></table><x-pager /></x-table>;`,
    { query: '?sort=-id' },
  );
  await page.waitForFunction(() => window.arrive);
  await showsIds(page, 1, 2, 3, 4, 5);
  await page.evaluate(() => window.arrive());
  await showsIds(page, 5, 4);
  assert.deepEqual(page.problems, []);
});

test('HTML that React does not own starts with the rest', async () => {
  const page = await hydrate(`const App = () => <>
    <x-pager pages="3" />
    <Suspense><div dangerouslySetInnerHTML={{ __html: '<x-pager id="raw" pages="3"></x-pager>' }} /></Suspense>
  </>;`);
  // Well short of the time after which any element starts.
  await page.waitForSelector(`#raw ${NEXT}`, { timeout: 3000 });
  assert.deepEqual(page.problems, []);
});

test('an element starts by itself where its boundary never hydrates', async () => {
  const page =
    await hydrate(`const List = () => <x-table page-size="2" sortable><table>{head}<tbody>{body}</tbody></table></x-table>;
    const Never = globalThis.window ? lazy(() => new Promise(() => {})) : List;
    const App = () => <main><Suspense><Never /></Suspense></main>;`);
  await showsIds(page, 1, 2);
  await page.waitForSelector('x-sortable-th >>> a', { timeout: 3000 });
});

test('defer-hydration holds a table whose React comes later', async () => {
  const page = await hydrate(
    `function App() {
      const [isHydrated, setHydrated] = useState(false);
      useEffect(() => setHydrated(true), []);
      return <x-table rows={rows} page-size="2" sortable defer-hydration={!isHydrated}><table>{head}</table></x-table>;
    }`,
    { start: `import 'x-pager'; setTimeout(() => ${HYDRATE}, 200);` },
  );
  await showsIds(page, 1, 2);
  assert.deepEqual(page.problems, []);
});

test('elements that are defined after hydration get their props too', async () => {
  const page = await hydrate(
    `const App = () => <x-table rows={rows} page-size="2"><table>{head}</table></x-table>;`,
    {
      start: `${HYDRATE}; setTimeout(() => import('x-pager'), 200);`,
    },
  );
  await showsIds(page, 1, 2);
  assert.deepEqual(page.problems, []);
});
