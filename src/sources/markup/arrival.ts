import { type CSSResult, type ReactiveController, unsafeCSS } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { memo } from '../../core/memo.js';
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
export function arrival({ host, list }: Table): ReactiveController {
  let startedAt: number | undefined;
  /** In the document. It leaves the height of one page, and spares the layout of the other rows. */
  let folding: CSSResult | undefined;
  /** In the shadow root. The browser styles no row of a table that is hidden whole. */
  let hidingAll: CSSResult | undefined;

  function hide(isHidden: boolean): void {
    const { shadowRoot, children } = host;
    const place = isHidden ? [...children].findIndex(isBareTable) : -1;
    // The pager goes too, or the rows would push it down.
    const sheet = place < 0 ? undefined : hiding(`::slotted(:nth-child(n + ${place + 1}))`);
    if (!shadowRoot || sheet === hidingAll) return;
    if (hidingAll) adopt(shadowRoot, hidingAll, false);
    if (sheet) adopt(shadowRoot, sheet, true);
    hidingAll = sheet;
  }

  function end(): void {
    if (folding) adopt(document, folding, false);
    folding = undefined;
    hide(false);
  }

  /** It looks before each frame. While nothing follows the list, nothing shifts when its table shows. */
  function hideWhileArriving(): void {
    if (!isParsing()) return end();
    const isInTime = performance.now() - startedAt! < LONGEST_HIDDEN;
    hide(isInTime && endsDocument(host));
    if (isInTime) requestAnimationFrame(hideWhileArriving);
    else document.addEventListener('readystatechange', end, { once: true });
  }

  function hostUpdated(): void {
    if (folding && !isParsing()) end();
    if (startedAt !== undefined || !isParsing() || host.server) return;
    startedAt = performance.now();
    folding = hiding(laterRows(host, list.state.pageSize));
    adopt(document, folding, true);
    hideWhileArriving();
  }

  return { hostUpdated };
}
