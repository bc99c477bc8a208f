import { type CSSResult, type ReactiveController, unsafeCSS } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { memo } from '../../core/memo.js';
import type { ListController } from '../../elements/controllers/list-controller.js';
import type { TableHost } from '../../elements/table/options.js';
import type { Table } from '../../elements/table/context.js';
import { adopt } from '../../elements/table/styles.js';

/** On a slow connection, the first rows show after so many milliseconds. */
const LONGEST_HIDDEN = 1000;

const hiding = memo((selector: string): CSSResult => unsafeCSS(`${selector} { display: none !important }`));

/** The rows past the first page, in the tables that have the same `page-size` as this one. */
function laterRows(table: Element, pageSize: number): string {
  const given = Number(table.getAttribute('page-size'));
  const alike = given ? `[page-size='${given}']` : ':not([page-size])';
  return `x-table${alike}:not([server]) tbody > tr:nth-child(n + ${pageSize + 1})`;
}

/** Nothing that is drawn has been parsed after this element. */
function endsDocument(element: Element): boolean {
  let next = element.nextElementSibling;
  while (next?.localName === 'script') next = next.nextElementSibling;
  return !next && (!element.parentElement || endsDocument(element.parentElement));
}

/** A `<table>`, or a wrapper with nothing else in it. */
const isBareTable = (element: Element): boolean =>
  element.localName === 'table' ||
  (element.childElementCount === 1 && isBareTable(element.firstElementChild!));

/** Keeps a long table of markup cheap for the browser while the page is parsed, before its rows can be paged. */
export class ArrivalController implements ReactiveController {
  #host: TableHost;
  #list: ListController;
  #startedAt?: number;
  /** In the document. It leaves the height of one page, and spares the layout of the other rows. */
  #folding?: CSSResult;
  /** In the shadow root. The browser styles no row of a table that is hidden whole. */
  #hiding?: CSSResult;

  constructor({ host, list }: Table) {
    this.#host = host;
    this.#list = list;
  }

  hostUpdated(): void {
    if (this.#startedAt === undefined && isParsing() && !this.#host.server) this.#start();
    else if (this.#folding && !isParsing()) this.#end();
  }

  #start(): void {
    this.#startedAt = performance.now();
    this.#folding = hiding(laterRows(this.#host, this.#list.state.pageSize));
    adopt(document, this.#folding, true);
    this.#hideWhileArriving();
  }

  /** It looks before each frame. While nothing follows the list, nothing shifts when its table shows. */
  #hideWhileArriving(): void {
    if (!isParsing()) return this.#end();
    const isInTime = performance.now() - this.#startedAt! < LONGEST_HIDDEN;
    this.#hide(isInTime && endsDocument(this.#host));
    if (isInTime) requestAnimationFrame(() => this.#hideWhileArriving());
    else document.addEventListener('readystatechange', () => this.#end(), { once: true });
  }

  #end(): void {
    if (this.#folding) adopt(document, this.#folding, false);
    this.#folding = undefined;
    this.#hide(false);
  }

  #hide(isHidden: boolean): void {
    const { shadowRoot, children } = this.#host;
    const place = isHidden ? [...children].findIndex(isBareTable) : -1;
    // The pager goes too, or the rows would push it down.
    const sheet = place < 0 ? undefined : hiding(`::slotted(:nth-child(n + ${place + 1}))`);
    if (!shadowRoot || sheet === this.#hiding) return;
    if (this.#hiding) adopt(shadowRoot, this.#hiding, false);
    if (sheet) adopt(shadowRoot, sheet, true);
    this.#hiding = sheet;
  }
}
