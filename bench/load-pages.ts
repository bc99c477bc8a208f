// Whole pages with a long table in their HTML, as a server would send them.
import { inputs } from './inputs.js';
import { PAGE_SIZE, tableHtml } from './model.js';

export interface LoadPage {
  name: string;
  /** The library whose files it loads. */
  library: string;
  head: string;
  around(table: string): string;
  /** A script that calls `done()` once the first page is in the DOM. */
  watch: string;
  /** Finds the rows, and how many of them are to show. */
  rows: [selector: string, count: number];
}

const STYLES = '<link rel="stylesheet" href="library.css">';
const SCRIPT = '<script src="library.js"></script>';
const DEFERRED = '<script src="library.js" defer></script>';
const RULE = '<style>x-table:not(:defined) table { display: none }</style>';
const whenParsed = (script: string): string => `addEventListener('DOMContentLoaded', () => { ${script} })`;

const inXTable = (table: string): string =>
  `<x-table sortable page-size="${PAGE_SIZE}">${table}<x-pager summary></x-pager></x-table>`;

const ours = (name: string, script: string): LoadPage => ({
  name,
  library: 'x-pager',
  head: STYLES + script,
  around: inXTable,
  watch: `addEventListener('rows-load', () => document.querySelector('x-pager').updateComplete.then(done), true)`,
  rows: ['tbody tr', PAGE_SIZE],
});

const peer = (name: string, start: string, rows: string): LoadPage => ({
  name,
  library: name,
  head: STYLES + SCRIPT,
  around: (table) => table,
  watch: whenParsed(start),
  rows: [rows, PAGE_SIZE],
});

export const floorPage: LoadPage = {
  name: 'Floor: the body hidden by CSS',
  library: 'x-pager',
  head: '<style>tbody { display: none }</style>',
  around: inXTable,
  watch: whenParsed('done()'),
  rows: ['tbody tr', 0],
};

export const headPage = ours('x-pager, script in the head', SCRIPT);
export const deferredPage = ours('x-pager, deferred script', DEFERRED);
export const rulePage = ours('x-pager, deferred, with the rule below', RULE + DEFERRED);

/** The two peers that start soonest on markup, or are used most. */
export const peerPages: LoadPage[] = [
  peer(
    'Tabulator',
    `new Tabulator('table', { pagination: true, paginationSize: ${PAGE_SIZE} }).on('tableBuilt', done)`,
    '.tabulator-row',
  ),
  peer('DataTables', `new DataTable('table', { pageLength: ${PAGE_SIZE}, order: [] }); done()`, 'tbody tr'),
];

export const loadPages = [floorPage, headPage, deferredPage, rulePage, ...peerPages];

export const pathOf = (page: LoadPage): string => `/${page.library}/load-${loadPages.indexOf(page)}.html`;

export const htmlOf = ({ head, around, watch }: LoadPage): string => `<!doctype html>
<html lang="en">
<title>Benchmark</title>
<link rel="icon" href="data:,">
<script>
  window.laidOutAt = new Promise((resolve) => {
    const done = () => (document.body.offsetHeight, resolve(performance.now()));
    ${watch};
  });
</script>
${head}
<body><main>${around(`<table>${tableHtml(inputs.sample())}</table>`)}</main>`;
