import { inFirstOrder } from './first-order.js';
import { type Cell, type Row, spanGrid } from './grid.js';

/** `page` hides a node on screen alone, so that it still prints. `filter` hides it everywhere. */
const HIDDEN = 'data-x-hidden';

/** What sorts, and is counted, as one: a row with those that are joined to it, a body, or a card. */
export interface Item {
  nodes: HTMLElement[];
  /** The cells of each of its rows by column, detail rows left out. */
  lines: ArrayLike<Cell>[];
  /** Items sort within their run. */
  run: Run;
}

/** Neighbours in one parent, in the author's order. A node that is not an item keeps its place. */
export interface Run {
  order: number;
  entries: (Item | HTMLElement)[];
}

export interface Scan {
  items: Item[];
  runs: Run[];
}

export function mark(node: Element, value?: string): void {
  if (!value) node.removeAttribute(HIDDEN);
  else if (node.getAttribute(HIDDEN) !== value) node.setAttribute(HIDDEN, value);
}

/** Finds the items among the children of each parent. `selected` names them; without it they are the rows of data. */
export function scan(parents: Element[], headerRows: Row[], width: number, selected?: Set<Element>): Scan {
  const found: Scan = { items: [], runs: [] };
  const isCandidate = (node: HTMLElement): boolean =>
    selected ? selected.has(node) : node.localName === 'tr' && !headerRows.includes(node as Row);
  const families = parents.map(inFirstOrder);
  // Hidden first, so that the look at styles below has few rows to work on.
  for (const node of families.flat()) if (isCandidate(node) && !node.hasAttribute(HIDDEN)) mark(node, 'page');

  const hidingClasses = new Map<string, boolean>();
  const isHiddenByAuthor = (node: HTMLElement): boolean => {
    if (node.hidden || (node.hasAttribute('style') && node.style.display === 'none')) return true;
    // Classes such as post-1234 differ in every row, and one look serves them all.
    const classes = node.className.replace(/\d\d+/g, '');
    if (classes && !hidingClasses.has(classes)) {
      const was = node.getAttribute(HIDDEN)!;
      mark(node);
      hidingClasses.set(classes, getComputedStyle(node).display === 'none');
      mark(node, was);
    }
    return !!hidingClasses.get(classes);
  };

  families.forEach((nodes, family) => {
    const newRun = (): Run => found.runs[found.runs.push({ order: found.runs.length, entries: [] }) - 1];
    let run = newRun();
    let item: Item | undefined;
    const rows = nodes.filter((node): node is Row => node.localName === 'tr');
    const hasSpans = rows[0] && parents[family].querySelector(':scope>tr>:is([rowspan],[colspan])');
    const grid = new Map(hasSpans ? spanGrid(rows).map((line, at) => [rows[at], line]) : []);

    for (const node of nodes) {
      const line = grid.get(node as Row) ?? (node as Row).cells;
      const isJoined = grid.get(node as Row)?.some((cell) => cell.parentNode !== node);
      const isDetail = node.hasAttribute('data-detail');
      if (item && (isJoined || isDetail)) {
        item.nodes.push(node);
        if (!isDetail) item.lines.push(line);
        continue;
      }
      item = undefined;
      const isRow = !selected && isCandidate(node);
      const isHeading =
        isRow && width > 1 && node.lastElementChild?.localName === 'th' && !node.querySelector('td');
      if (
        !isCandidate(node) ||
        isJoined ||
        isDetail ||
        isHeading ||
        node.hasAttribute('data-pinned') ||
        isHiddenByAuthor(node)
      ) {
        if (isHeading && node.childElementCount < 2) run = newRun();
        mark(node);
        run.entries.push(node);
      } else if (
        isRow &&
        (width > 1 || !line[0]) &&
        !node.textContent.trim() &&
        !node.querySelector('[data-sort],[data-order],:scope>* :not(br,p)')
      ) {
        // An empty row is spacing, not data.
        mark(node, 'filter');
      } else {
        const lines = node instanceof HTMLTableSectionElement ? spanGrid([...node.rows]) : line ? [line] : [];
        found.items.push((item = { nodes: [node], lines, run }));
        run.entries.push(item);
      }
    }
  });
  return found;
}
