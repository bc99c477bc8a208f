// A page as most are: 200 rows of markup, ten at a time, with a search box, a deferred script and something below.
import { inputs } from './inputs.js';
import { markupScript, xPager } from './libraries.js';
import { tableHtml } from './model.js';

export const ROWS_SHOWN = 10;

export interface OrdinaryPage {
  /** The library whose files it loads. */
  library: string;
  around(table: string): string;
  /** A script that starts the library. */
  start: string;
  /** Finds the control for the next page, for Puppeteer. */
  next: string;
  /** An expression in the page that is true once that control is drawn. */
  hasPager: string;
}

const ours = (library: string): OrdinaryPage => ({
  library,
  around: (table) =>
    `<x-table sortable><x-filter name="q"></x-filter>${table}<x-pager summary></x-pager></x-table>`,
  start: '',
  next: 'x-pager >>> a[rel=next]',
  hasPager: `document.querySelector('x-pager')?.shadowRoot?.querySelector('a[rel=next][href]')`,
});

const peer = (library: string, start: string, next: string): OrdinaryPage => ({
  library,
  around: (table) => `${table}<div id="grid"></div>`,
  start,
  next,
  hasPager: `document.querySelector('${next}')`,
});

export const markupPage = ours(markupScript.name);
export const mainPage = ours(xPager.name);
export const dataTablesPage = peer('DataTables', `new DataTable('table', { order: [] })`, '.dt-paging .next');
export const ordinaryPeers: OrdinaryPage[] = [
  dataTablesPage,
  peer(
    'Grid.js',
    `new gridjs.Grid({ from: document.querySelector('table'), pagination: { limit: ${ROWS_SHOWN} }, sort: true, search: true, processingThrottleMs: 0 })
      .render(document.getElementById('grid'))`,
    '.gridjs-pages button:last-child:enabled',
  ),
  peer(
    'simple-datatables',
    `new simpleDatatables.DataTable('table')`,
    '.datatable-pagination li:last-child button',
  ),
];

export const ordinaryPages = [markupPage, mainPage, ...ordinaryPeers];

/** What the page notes of its own load. The times are those of the first frame that shows each thing. */
export interface Milestones {
  rows: number;
  pager: number;
  shift: number;
}

export const ordinaryHtml = ({ around, start, hasPager }: OrdinaryPage): string => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Benchmark</title>
<link rel="icon" href="data:,">
<script>
  const shownRows = () => [...document.querySelectorAll('tbody tr')].filter((row) => row.checkVisibility());
  const milestones = { shift: 0 };
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (milestones.shift += value)))
    .observe({ type: 'layout-shift' });
  const ready = new Promise((resolve) =>
    requestAnimationFrame(function look() {
      if (!milestones.rows && shownRows().length === ${ROWS_SHOWN}) milestones.rows = performance.now();
      if (milestones.rows && ${hasPager}) resolve((milestones.pager = performance.now()));
      else requestAnimationFrame(look);
    }),
  );
  addEventListener('DOMContentLoaded', () => { ${start} });
</script>
<link rel="stylesheet" href="library.css">
<script src="library.js" defer></script>
<body style="font-family: sans-serif">
<h1>Cities</h1>
<main>${around(`<table>${tableHtml(inputs.ordinary())}</table>`)}</main>
<footer style="height: 20em">The places are from GeoNames.</footer>`;
