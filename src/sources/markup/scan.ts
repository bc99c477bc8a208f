import { inFirstOrder } from './first-order.js';
import { type Cell, type Row, spanGrid } from './grid.js';

/** `page` hides a node on screen alone, so that it still prints. `filter` hides it everywhere. */
const HIDDEN = 'data-x-hidden';

/** What sorts, and is counted, as one: a row with those that are joined to it, a body, or a card. */
export interface Item {
  nodes: HTMLElement[];
  /** The cells of each of its rows by column, detail rows left out. A row whose children are its columns has none. */
  lines?: Cell[][];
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
  // One query of a parent spares a look at each row.
  const hasAttributes = parents.some((parent) =>
    parent.querySelector(':scope>:is([class],[style],[hidden],[data-detail],[data-pinned])'),
  );
  // Hidden first, so that the look at the styles of a class has few rows to work on.
  if (hasAttributes) for (const node of families.flat()) if (isCandidate(node)) mark(node, 'page');

  const hidingClasses = new Map<string, boolean>();
  const isHiddenByAuthor = (node: HTMLElement): boolean => {
    if (node.hidden || (node.hasAttribute('style') && node.style.display === 'none')) return true;
    // Classes such as post-1234 differ in every row, and one look serves them all.
    const classes = node.className.replace(/\d\d+/g, '');
    if (classes && !hidingClasses.has(classes)) {
      mark(node);
      hidingClasses.set(classes, getComputedStyle(node).display === 'none');
      mark(node, 'page');
    }
    return !!hidingClasses.get(classes);
  };

  families.forEach((nodes, family) => {
    const newRun = (): Run => found.runs[found.runs.push({ order: found.runs.length, entries: [] }) - 1];
    let run = newRun();
    let item: Item | undefined;
    const hasCell = (selector: string): unknown => parents[family].querySelector(':scope>tr>' + selector);
    const mayHaveHeadings = !selected && width > 1 && hasCell('th:last-child');
    const rows = hasCell(':is([rowspan],[colspan],:not(td,th))')
      ? nodes.filter((node): node is Row => node.localName === 'tr')
      : [];
    const grid = new Map<Element, Cell[]>(spanGrid(rows).map((line, at) => [rows[at], line]));

    for (const node of nodes) {
      const line = grid.get(node);
      const isJoined = line?.some((cell) => cell.parentNode !== node);
      const isDetail = hasAttributes && node.hasAttribute('data-detail');
      if (item && (isJoined || isDetail)) {
        item.nodes.push(node);
        if (!isDetail) item.lines!.push(line!);
        continue;
      }
      item = undefined;
      const isListed = isCandidate(node);
      const isHeading =
        mayHaveHeadings && isListed && node.lastElementChild?.localName === 'th' && !node.querySelector('td');
      if (
        !isListed ||
        isJoined ||
        isDetail ||
        isHeading ||
        (hasAttributes && (node.hasAttribute('data-pinned') || isHiddenByAuthor(node)))
      ) {
        if (isHeading && node.childElementCount < 2) run = newRun();
        mark(node);
        run.entries.push(node);
      } else if (
        !selected &&
        !node.textContent.trim() &&
        (width > 1 || !(node as Row).cells[0]) &&
        !node.querySelector('[data-sort],[data-order],:scope>* :not(br,p)')
      ) {
        // An empty row is spacing, not data.
        mark(node, 'filter');
      } else {
        const isBody = selected && node instanceof HTMLTableSectionElement;
        found.items.push(
          (item = { nodes: [node], lines: isBody ? spanGrid([...node.rows]) : line && [line], run }),
        );
        run.entries.push(item);
      }
    }
  });
  return found;
}
