// Which rows and cards are not data, by the author's own marks. The guesses, if there are any, come after those.
import type { Body, Finding, RowGuesses } from '../../../columns/items.js';
import { DECLARED_DATA, leadingRows, PINNED, topRows } from '../../../columns/items.js';

export const DETAIL = '[data-detail]';

// The marks of MediaWiki, sorttable, tablesorter and tablesort. Those on headers are in columns/column.ts.
// Only names that mean nothing else are here: `sortbottom` is, but `static` and `child` are not.
const CHILD_ROW = '.expand-child,.tablesorter-childRow';
const UNSORTED_ROW = '.unsortable,.no-sort';

/** One look for all the marks spares most rows a look for each. */
const MARKED = `${DETAIL},[data-pinned],[hidden],[style],[data-sort-method],.sorttop,.sortbottom,${CHILD_ROW},${UNSORTED_ROW}`;

/** `<tr hidden>`, `<tr style="display: none">` */
export const isHiddenInline = (node: HTMLElement): boolean =>
  !!node.hidden || (node.hasAttribute('style') && node.style.display === 'none');

/** `<tr><th>Name<th>Age`, again further down. With a `<td>` beside it, a `<th>` is the name of a row of data. */
const isAllHeaders = (row: Element): boolean =>
  row.lastElementChild?.localName === 'th' && !row.querySelector('td');

/** `<tr><th scope="rowgroup">Europe<td><td>`. With `rowspan`, or with a value beside it, it starts a row of data. */
function isGroupHeader(row: Element): boolean {
  const cell = row.querySelector(':scope>th[scope$=group i]:not([rowspan])');
  return !!cell && cell.textContent.trim() === row.textContent.trim();
}

/** `<tr><th colspan="5"><hr>` */
const isLine = (row: Element): boolean =>
  isAllHeaders(row) && row.childElementCount === 1 && !!row.querySelector('hr') && !row.textContent.trim();

/** The first finding that has a node says what it is. A node that is in none is an item. */
export function findingsIn(body: Body, guesses?: RowGuesses): Map<Element, Finding> {
  const { element, nodes, outline, layout, hiddenByClass, mayHold } = body;
  const marked = nodes.filter((node) => node.hasAttributes() && node.matches(MARKED));
  const matching = (selector: string): HTMLElement[] => marked.filter((node) => node.matches(selector));
  const rowsMatching = (selector: string): HTMLElement[] =>
    outline.kind === 'cards' ? [] : matching(selector);
  const hidden = new Set([
    ...marked.filter(isHiddenInline),
    ...nodes.filter((node) => hiddenByClass.has(node)),
  ]);

  const hasHeaders = outline.kind === 'rows' && outline.columnCount > 1 && mayHold('th');
  const headerRows = hasHeaders ? nodes.filter(isAllHeaders) : [];
  // `<tr><th colspan="2">Europe`
  const headings = headerRows.filter((row) => row.childElementCount === 1);
  const [first, second] = leadingRows(body);
  const [notes, ...otherGuesses] = guesses?.find(body) ?? [[[], 'item']];

  const findings: Finding[] = [
    [matching(DETAIL), 'attached'],
    // The row under `<td rowspan="2">`.
    [nodes.filter((node) => layout.get(node)?.isJoined), 'attached'],
    // A header row, a `<template>`, or an `<h2>` among cards.
    [nodes.filter((node) => !outline.isCandidate(node)), 'fixed'],
    [matching(DECLARED_DATA).filter((node) => !hidden.has(node)), 'item'],
    // A line right under the header. Further down, it parts two sections.
    [topRows(body).filter((row) => row === first && isLine(row)), 'fixed'],
    [headings, 'section'],
    [matching(PINNED), 'fixed'],
    [rowsMatching('.sorttop'), 'top'],
    [rowsMatching('.sortbottom'), 'bottom'],
    [rowsMatching(CHILD_ROW), 'attached'],
    [rowsMatching(UNSORTED_ROW), 'fixed'],
    [element.matches('.tablesorter-infoOnly') ? nodes : matching('[data-sort-method=none]'), 'fixed'],
    notes,
    [[...hidden], 'fixed'],
    [hasHeaders && mayHold('th[scope$=group i]') ? nodes.filter(isGroupHeader) : [], 'section'],
    // `<tbody><tr><th>Europe<th>3 cities`, where each group has a body.
    [headerRows.filter((row) => row === first && second && outline.containers.length > 1), 'section'],
    [headerRows, 'fixed'],
    ...otherGuesses,
  ];
  return new Map(findings.reverse().flatMap((finding) => finding[0].map((node) => [node, finding])));
}
