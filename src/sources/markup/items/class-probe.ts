// Finds the rows that the author's CSS hides by a class. Only the computed style can tell, and it cannot
// tell of a row that has our mark. So this asks the unmarked rows of each class, and lifts a mark as a last resort.
import type { Outline } from '../../../columns/items.js';
import { memo } from '../../../core/memo.js';
import { HIDDEN, isMarked, mark, unmark } from '../../../views/moved/marks.js';
import { hasPlace } from '../../../views/moved/places.js';
import { isHiddenInline } from './row-rules.js';

/** So many new rows are quick to style, so none of them is folded. */
const FEW_ROWS = 100;
/** Of more, these stay unmarked to speak for their classes. */
const SAMPLE_ROWS = 10;

const isDisplayed = (node: Element): boolean => getComputedStyle(node).display !== 'none';

function wouldBeDisplayed(marked: Element): boolean {
  const value = marked.getAttribute(HIDDEN)!;
  unmark(marked);
  const result = isDisplayed(marked);
  marked.setAttribute(HIDDEN, value);
  return result;
}

/** Classes such as `post-1234` differ in every row, and one look serves them all. */
function groupByClasses(nodes: HTMLElement[]): Map<string, HTMLElement[]> {
  const groups = new Map<string, HTMLElement[]>();
  const withoutIds = memo((classes: string) => classes.replace(/\d\d+/g, ''));
  for (const node of nodes) {
    const classes = withoutIds(node.getAttribute('class') ?? '');
    if (!classes) continue;
    if (!groups.has(classes)) groups.set(classes, []);
    groups.get(classes)!.push(node);
  }
  return groups;
}

export class ClassProbe {
  /** The classes that hid nothing at the last look. */
  readonly harmless = new Set<string>();
  /** The rows that the last look left marked. Showing a page sets every mark right; if none is shown, unmark these. */
  folded: HTMLElement[] = [];

  hiddenIn({ containers, isCandidate }: Outline): Set<Element> {
    const rows = containers.flatMap(({ nodes }) => nodes.filter(isCandidate));
    if (!rows.some((node) => node.className)) return new Set();
    // A look at one style makes the browser style every row that shows, so new rows are hidden ahead of the page.
    const newRows = rows.filter((node) => !hasPlace(node) && !isMarked(node));
    this.folded = newRows.length > FEW_ROWS ? newRows.slice(SAMPLE_ROWS) : [];
    for (const node of this.folded) mark(node, 'page');
    return new Set(this.hiddenAmong(rows));
  }

  hiddenAmong(rows: HTMLElement[]): HTMLElement[] {
    return [...groupByClasses(rows)].flatMap(([classes, nodes]) => {
      const hides = this.#hides(classes, nodes);
      if (hides) this.harmless.delete(classes);
      else this.harmless.add(classes);
      return hides ? nodes : [];
    });
  }

  #hides(classes: string, nodes: HTMLElement[]): boolean {
    if (nodes.some((node) => !isMarked(node) && isDisplayed(node))) return false;
    const witnesses = nodes.filter((node) => !isHiddenInline(node));
    const marked = witnesses.find(isMarked);
    if (!marked) return true;
    if (this.harmless.has(classes) && witnesses.every(isMarked)) return false;
    return !wouldBeDisplayed(marked);
  }
}
