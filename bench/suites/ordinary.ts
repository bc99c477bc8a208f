// An ordinary page on a slow phone: when its first rows show, when its pager works, and what shifts meanwhile.
import { setTimeout } from 'node:timers/promises';
import { inTurns, median } from '../measure.js';
import {
  dataTablesPage,
  mainPage,
  markupPage,
  type Milestones,
  type OrdinaryPage,
  ordinaryPeers,
} from '../ordinary-pages.js';
import { ms, type Section, section, table, times, verdict } from '../report.js';
import { type Bench, SPARE_PROCESSES_WAIT } from '../tab.js';

const BYTES_A_SECOND = 1_600_000 / 8;
const NETWORK = { download: BYTES_A_SECOND, upload: BYTES_A_SECOND, latency: 150 };
const CPU_SLOWDOWN = 4;
/** A shift may follow the pager, so the page is watched for this many milliseconds more. */
const AFTERMATH = 500;

const MOST_OF_DATATABLES = 1.2;
const MOST_SHIFT = 0.01;

async function loadOnce({ browser, origin }: Bench, { library, next }: OrdinaryPage): Promise<Milestones> {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 412, height: 915 });
    await page.goto(`${origin}/blank.html`);
    await setTimeout(SPARE_PROCESSES_WAIT);
    await page.emulateNetworkConditions(NETWORK);
    await page.emulateCPUThrottling(CPU_SLOWDOWN);
    await page.goto(`${origin}/gzip/${library}/ordinary.html`);
    await page.evaluate('ready');
    await setTimeout(AFTERMATH);
    const milestones = (await page.evaluate('milestones')) as Milestones;

    const first = JSON.stringify(await page.evaluate('shownRows()[0].textContent'));
    await page.locator(next).click();
    await page.waitForFunction(`shownRows()[0] && shownRows()[0].textContent !== ${first}`);
    return milestones;
  } catch (cause) {
    throw new Error(`${library}, the ordinary page: ${(cause as Error).message}`, { cause });
  } finally {
    await context.close();
  }
}

const medians = (runs: Milestones[]): Milestones => ({
  rows: median(runs.map(({ rows }) => rows)),
  pager: median(runs.map(({ pager }) => pager)),
  shift: median(runs.map(({ shift }) => shift)),
});

export async function ordinary(bench: Bench): Promise<Section> {
  const peers = bench.peers.length > 0 ? ordinaryPeers : [];
  const pages = [markupPage, mainPage, ...peers];
  const jobs = pages.map((page) => () => loadOnce(bench, page));
  const results = (await inTurns(bench.runs, jobs)).map(medians);
  const of = (page: OrdinaryPage): Milestones => results[pages.indexOf(page)];

  const rows = pages.map((page) => [
    page.library,
    ms(of(page).rows),
    ms(of(page).pager),
    peers.length > 0 ? times(of(page).pager / of(dataTablesPage).pager) : '',
    of(page).shift.toFixed(3),
  ]);
  const head = ['Page', 'Ten rows (ms)', 'Pager (ms)', 'Times DataTables', 'Layout shift'];
  const title = 'An ordinary page on a slow phone';
  if (peers.length === 0) return section(title, table(head, rows));

  const ours = of(markupPage);
  const met = [
    verdict(ours.rows, Math.min(...peers.map((page) => of(page).rows))),
    verdict(ours.pager, of(dataTablesPage).pager * MOST_OF_DATATABLES),
    verdict(ours.shift, MOST_SHIFT),
  ];
  const marks = [`first; ${MOST_OF_DATATABLES}×; ${MOST_SHIFT}`, met.join('; ')];
  const judged = rows.map((row, at) => [...row, ...(pages[at] === markupPage ? marks : ['', ''])]);
  return section(title, table([...head, 'Mark', 'Met'], judged));
}
