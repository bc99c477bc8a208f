// The app of docs/django.md, run from the manual's own code, with 50,000 tickets and another process that adds more.
import assert from 'node:assert/strict';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import Papa from 'papaparse';
import { blocks } from '../docs/pages.js';
import { click, eventually } from '../e2e/support.js';
import { startServer } from '../server/processes.js';
import { launch, open, shownColumn } from '../support/browser.js';
import { scratchFolder, startProgram } from './conformance/support/servers.js';
import { findPython } from './python.js';

const FORMULAS = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', ' =1', '＝1', '=HYPERLINK("x"),\r\n=2'];
const AWKWARD = 'R&D=50%+é#1';
const SUBJECTS = ['Printer', 'Network', 'Laptop', 'Phone', AWKWARD];
const HOUR = 3_600_000;

const TICKETS = Array.from({ length: 50_000 }, (_, at) => ({
  id: at + 1,
  title: FORMULAS[at] ?? `${SUBJECTS[at % 5]} ${at + 1}`,
  status: ['open', 'waiting', 'closed'][at % 3],
  opened: new Date(Date.UTC(2020, 0, 1) + at * HOUR).toISOString().slice(0, 19).replace('T', ' '),
  minutes: (at % 7) - 1,
}));

const ticketsOf = (subject, status = 'open') =>
  TICKETS.filter((ticket) => ticket.title.startsWith(subject) && ticket.status === status);
const minutesOf = (tickets) => tickets.reduce((sum, { minutes }) => sum + minutes, 0);
const written = (number) => number.toLocaleString('en');

/** The first line of each block names its file. */
function writeApp(folder) {
  for (const { code } of blocks('python', 'jinja').filter(({ file }) => file === 'docs/django.md')) {
    const path = join(folder, /tickets\/\S+/.exec(code)[0]);
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, code);
  }
  writeFileSync(join(folder, 'tickets/__init__.py'), '');
}

async function startApp() {
  const folder = scratchFolder();
  const env = {
    PROJECT: folder,
    DATABASE: join(folder, 'tickets.db'),
    TICKETS: join(folder, 'tickets.json'),
  };
  writeApp(folder);
  writeFileSync(env.TICKETS, JSON.stringify(TICKETS.map(Object.values)));
  const python = findPython();
  const origin = await startServer(python, ['test/integration/tickets/project.py'], env);
  await startProgram(python, ['test/integration/tickets/writer.py', env.DATABASE], { ready: () => true });
  return origin;
}

const [origin, browser] = await Promise.all([startApp(), launch()]);
const page = await open(browser, `${origin}/tickets`);
const cookie = (await browser.cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
const token = await page.$eval('[name=csrfmiddlewaretoken]', ({ value }) => value);

const get = (path) => fetch(origin + path, { headers: { cookie } });
const list = async (query) => (await get(`/api/tickets?${query}`)).json();
const readCsv = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

describe('the views', () => {
  const post = (fields) =>
    fetch(`${origin}/tickets/close`, {
      method: 'POST',
      headers: { cookie, 'X-CSRFToken': token },
      body: new URLSearchParams(fields),
      redirect: 'manual',
    });

  test('a page holds the total of every match, and facets that ignore their own filter', async () => {
    const { count, totals, facets } = await list('search=printer&status=open');
    const counts = ['open', 'waiting', 'closed'].map((status) => [
      status,
      ticketsOf('Printer', status).length,
    ]);
    assert.deepEqual(
      [count, totals.minutes, facets.status],
      [ticketsOf('Printer').length, minutesOf(ticketsOf('Printer')), Object.fromEntries(counts)],
    );
  });

  test('a list with no rows has a total of 0, and every option', async () => {
    const { totals, facets } = await list('search=zebra');
    assert.deepEqual([totals, facets.status], [{ minutes: 0 }, { open: 0, waiting: 0, closed: 0 }]);
  });

  test('the export has each row once, and no text in it is a formula', async () => {
    const rows = readCsv(await (await get('/tickets.csv?ordering=id')).text());
    assert.ok(rows.length >= TICKETS.length && rows.every(({ id }, at) => Number(id) === at + 1));
    assert.deepEqual(
      rows.slice(0, FORMULAS.length).map(({ title }) => title),
      FORMULAS.map((text) => `'${text}`),
    );
    assert.equal(rows[0].minutes, '-1');
  });

  for (const [title, fields, status] of [
    ['a count that is too low', { matching: 'search=printer&status=open', matching_count: 5 }, 302],
    ['no count', { matching: 'search=printer&status=open' }, 302],
    ['a filter that the view does not know', { matching: 'colour=red', matching_count: 5 }, 302],
    ['a value that its filter rejects', { matching: 'status=lost', matching_count: 5 }, 400],
    ['an id that is no number', { id: 'one' }, 400],
    ['nothing selected', {}, 302],
  ]) {
    test(`the bulk action changes nothing with ${title}`, async () => {
      assert.equal((await post(fields)).status, status);
      assert.equal((await list('search=printer&status=open')).count, ticketsOf('Printer').length);
    });
  }

  test('a stranger gets neither the rows nor the file', async () => {
    for (const path of ['/api/tickets', '/tickets.csv'])
      assert.equal((await fetch(origin + path)).status, 403);
  });
});

describe('the page', () => {
  const ALL = 'x-selection >>> [part=all]';
  const requests = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    if (/^\/(api|tickets)/.test(pathname)) requests.push(`${request.method()} ${pathname}`);
  });

  const textOf = (selector) => page.$eval(selector, (element) => element.textContent.trim());
  const shows = (selector, text) => eventually(() => textOf(selector), text);
  const showsCount = (count) => shows('x-pager >>> [part~=summary]', `1–10 of ${written(count)}`);
  const total = async () => Number((await textOf('x-total >>> [part~=value]')).replaceAll(',', ''));

  /** Opens the page, and stops its refresh so that each request has one cause. */
  async function visit(query) {
    await page.goto(`${origin}/tickets?${query}`);
    await page.$eval('x-table', (table) => table.removeAttribute('refresh'));
    await page.waitForSelector('x-table:not([loading]) tbody input');
  }

  /** The requests that were made while something was done. */
  async function costOf(action) {
    requests.length = 0;
    await action();
    return [...requests];
  }

  async function selectAll(count) {
    await click(page, 'x-selection >>> [part=checkbox]');
    await click(page, ALL);
    if (count) await shows('x-selection >>> [part=count]', `${written(count)} selected`);
  }

  const submit = () => Promise.all([page.waitForNavigation(), click(page, 'form > button')]);

  test('one request gives the rows, the total and the options of a filter', async () => {
    const tickets = ticketsOf('Printer');
    await visit('q=printer');
    const cost = await costOf(async () => {
      await page.select('[name=status]', 'open');
      await showsCount(tickets.length);
      await eventually(total, minutesOf(tickets));
    });
    assert.deepEqual(cost, ['GET /api/tickets']);
    const options = await page.$$eval('[name=status] option', (all) => all.map(({ value }) => value));
    assert.deepEqual(options.filter(Boolean).sort(), ['closed', 'open', 'waiting']);
    assert.deepEqual(page.problems, []);
  });

  test('a range of days takes in the whole of its last day', async () => {
    await visit('opened__date_min=2020-02-01&opened__date_max=2020-02-02');
    await showsCount(48);
  });

  test('a sort by a column of three values keeps the rows that tie in order', async () => {
    await visit('q=printer&sort=status&page=2');
    const titles = ticketsOf('Printer', 'closed').map(({ title }) => title);
    assert.deepEqual(await shownColumn(page, 1), titles.slice(10, 20));
  });

  test('the export is one download of every match, in the order shown', async () => {
    const downloadPath = scratchFolder();
    const session = await browser.target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
    await visit(new URLSearchParams({ q: AWKWARD, status: 'open', sort: '-title', page: 3 }));
    const cost = await costOf(async () => {
      await click(page, 'x-export >>> a');
      await eventually(() => readdir(downloadPath), ['tickets.csv']);
    });
    // The browser may make the request for a download outside the page.
    assert.match(cost.join(), /^(GET \/tickets\.csv)?$/);
    const titles = ticketsOf(AWKWARD).map(({ title }) => title);
    const saved = readCsv(await readFile(join(downloadPath, 'tickets.csv'), 'utf8'));
    assert.deepEqual(
      saved.map(({ title }) => title),
      titles.sort().reverse(),
    );
  });

  test('a refresh is one request, and brings the new figures with no loading state', async () => {
    await visit('status=waiting');
    const before = await total();
    const cost = await costOf(() =>
      page.$eval('x-table', async (table) => {
        window.wasLoading = false;
        new MutationObserver(() => (window.wasLoading = true)).observe(table, {
          attributeFilter: ['loading'],
        });
        table.setAttribute('refresh', '1');
        await new Promise((resolve) => table.addEventListener('rows-load', resolve));
        table.removeAttribute('refresh');
      }),
    );
    await eventually(async () => (await total()) > before, true);
    assert.deepEqual([cost, await page.evaluate(() => window.wasLoading)], [['GET /api/tickets'], false]);
  });

  test('selecting all takes no request, and the action takes one and closes just those tickets', async () => {
    const tickets = ticketsOf(AWKWARD);
    const query = new URLSearchParams({ q: AWKWARD, status: 'open' });
    await visit(query);
    assert.deepEqual(await costOf(() => selectAll(tickets.length)), []);
    await click(page, 'tbody tr:nth-child(2) input');
    const cost = await costOf(async () => {
      await submit();
      await eventually(() => shownColumn(page, 1), [tickets[1].title]);
    });
    assert.deepEqual(cost, ['POST /tickets/close', 'GET /tickets', 'GET /api/tickets']);
    assert.equal(await textOf('p[role=status]'), `Tickets closed: ${tickets.length - 1}.`);
    assert.equal((await list('search=printer&status=open')).count, ticketsOf('Printer').length);
  });

  test('the action closes the rows that were ticked one by one', async () => {
    await visit('q=laptop&status=open');
    await click(page, 'tbody tr:nth-child(1) input');
    await click(page, 'tbody tr:nth-child(3) input');
    await submit();
    await showsCount(ticketsOf('Laptop').length - 2);
    assert.equal(await textOf('p[role=status]'), 'Tickets closed: 2.');
  });

  test('the action closes nothing if tickets have come since the reader saw the count', async () => {
    await visit('q=new&status=waiting');
    await selectAll();
    const { count } = await list('search=new');
    await eventually(async () => (await list('search=new')).count > count, true);
    await submit();
    assert.match(await textOf('p[role=status]'), /The list has changed/);
    assert.equal((await list('search=new&status=closed')).count, 0);
  });
});
