import { css, type CSSResult, type ReactiveController, unsafeCSS } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { memo } from '../../core/memo.js';
import type { ListController } from '../controllers/list-controller.js';
import type { TableHost } from './options.js';
import { adopt } from './styles.js';

/** On a slow connection, the first rows show after so many milliseconds. */
const LONGEST_HIDDEN = 500;

/** For the shadow root. The browser styles no row of a table that is hidden whole. */
const hidingTable: CSSResult = css`
  ::slotted(:last-child) {
    display: none !important;
  }
`;

/** For the document. It leaves the height of one page, and spares the layout of the other rows. */
const foldingRows = memo((selector: string): CSSResult => unsafeCSS(`${selector} { display: none }`));

/** The rows past the first page, in the tables that have the same `page-size` as this one. */
function laterRows(table: Element, pageSize: number): string {
  const given = Number(table.getAttribute('page-size'));
  const alike = given ? `[page-size='${given}']` : ':not([page-size])';
  return `x-table${alike}:not([server]) tbody > tr:nth-child(n + ${pageSize + 1})`;
}

const isLastInDocument = (node: Node): boolean =>
  !node.nextSibling && (!node.parentNode || isLastInDocument(node.parentNode));

/** A `<table>`, or a wrapper with nothing else in it. */
const isBareTable = (element: Element): boolean =>
  element.localName === 'table' ||
  (element.childElementCount === 1 && isBareTable(element.firstElementChild!));

/** Keeps a long table of markup cheap for the browser while the page is parsed, before its rows can be paged. */
export class ArrivalController implements ReactiveController {
  #host: TableHost;
  #list: ListController;
  #startedAt?: number;
  #folding?: CSSResult;

  constructor(host: TableHost, list: ListController) {
    this.#host = host;
    this.#list = list;
    host.addController(this);
  }

  hostUpdated(): void {
    if (this.#startedAt === undefined && isParsing() && !this.#host.server) this.#start();
    else if (this.#folding && !isParsing()) this.#end();
  }

  #start(): void {
    this.#startedAt = performance.now();
    this.#folding = foldingRows(laterRows(this.#host, this.#list.state.pageSize));
    adopt(document, this.#folding, true);
    this.#hideWhileArriving();
  }

  /** It looks before each frame. Nothing follows a table that is still arriving, so nothing shifts when it shows. */
  #hideWhileArriving(): void {
    if (!isParsing()) return this.#end();
    const last = this.#host.lastElementChild;
    const isInTime = performance.now() - this.#startedAt! < LONGEST_HIDDEN;
    this.#hide(isInTime && last !== null && isBareTable(last) && isLastInDocument(last));
    if (isInTime) requestAnimationFrame(() => this.#hideWhileArriving());
    else document.addEventListener('readystatechange', () => this.#end(), { once: true });
  }

  #end(): void {
    if (this.#folding) adopt(document, this.#folding, false);
    this.#folding = undefined;
    this.#hide(false);
  }

  #hide(isHidden: boolean): void {
    if (this.#host.shadowRoot) adopt(this.#host.shadowRoot, hidingTable, isHidden);
  }
}
