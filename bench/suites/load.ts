// From navigation until the first page of a long table is laid out.
import { setTimeout } from 'node:timers/promises';
import { MARKUP_COUNT } from '../inputs.js';
import {
  deferredPage,
  floorPage,
  headPage,
  type LoadPage,
  pathOf,
  peerPages,
  rulePage,
} from '../load-pages.js';
import { inTurns, median } from '../measure.js';
import { ms, type Section, section, table, times, verdict, whole } from '../report.js';
import { type Bench, SPARE_PROCESSES_WAIT } from '../tab.js';

const MARKS = new Map([
  [headPage, 2],
  [rulePage, 2.5],
]);

async function timeLoad({ browser, origin }: Bench, loadPage: LoadPage): Promise<number> {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    // A reader comes from another page of the site, so the start of a process is on no clock.
    await page.goto(`${origin}/blank.html`);
    await setTimeout(SPARE_PROCESSES_WAIT);
    await page.goto(origin + pathOf(loadPage));
    const time = (await page.evaluate('laidOutAt')) as number;

    const [selector, count] = loadPage.rows;
    const shown = await page.$$eval(selector, (rows) => rows.filter((row) => row.checkVisibility()).length);
    if (shown !== count) throw new Error(`${loadPage.name} shows ${shown} rows, not ${count}.`);
    return time;
  } finally {
    await context.close();
  }
}

export async function load(bench: Bench): Promise<Section> {
  const pages = [floorPage, headPage, deferredPage, rulePage, ...(bench.peers.length > 0 ? peerPages : [])];
  const results = await inTurns(
    bench.runs,
    pages.map((page) => () => timeLoad(bench, page)),
  );
  const medians = results.map(median);
  const [floor] = medians;
  const rows = pages.map((page, at) => {
    const mark = MARKS.get(page);
    const judged = mark ? [`at most ${mark}×`, verdict(medians[at], floor * mark)] : ['', ''];
    return [page.name, ms(medians[at]), times(medians[at] / floor), ...judged];
  });
  return section(
    `Loading a page with ${whole(MARKUP_COUNT)} rows of markup`,
    table(['Page', 'ms', 'Times the floor', 'Mark', 'Met'], rows),
  );
}
