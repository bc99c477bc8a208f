// Finds the rows that the author's CSS hides by a class. Only the computed style can tell, and it cannot
// tell of a row that has our mark. So this asks the unmarked rows of each class, and lifts a mark as a last resort.
import { memo } from '../../../core/memo.js';
import { hasPlace } from '../../../columns/first-order.js';
import { isMarked, mark, unmark, whileUnmarked } from '../../../views/moved/marks.js';
import type { Outline } from '../../../columns/row-rule.js';
import { isHiddenInline } from './row-rules.js';

/** So many new rows are quick to style, so none of them is folded. */
const FEW_ROWS = 100;
/** Of more, these stay unmarked to speak for their classes. */
const SAMPLE_ROWS = 10;

const isDisplayed = (node: Element): boolean => getComputedStyle(node).display !== 'none';

/** Classes such as `post-1234` differ in every row, and one look serves them all. */
const withoutIds = (classes: string): string => classes.replace(/\d\d+/g, '');

function groupByClasses({ containers, isCandidate }: Outline): Map<string, HTMLElement[]> {
  const groups = new Map<string, HTMLElement[]>();
  const groupOf = memo((classes: string): HTMLElement[] => {
    const key = withoutIds(classes);
    if (!groups.has(key)) groups.set(key, []);
    return groups.get(key)!;
  });
  for (const { element, nodes } of containers) {
    if (!element.querySelector('[class]')) continue;
    for (const node of nodes) {
      const classes = node.getAttribute('class');
      if (!classes || !isCandidate(node)) continue;
      groupOf(classes).push(node);
    }
  }
  return groups;
}

function elementsAround({ containers }: Outline): Set<Node> {
  const around = new Set<Node>();
  for (const { element } of containers) {
    for (let node: Element | null = element; node; node = node.parentElement) around.add(node);
  }
  return around;
}

export class ClassProbe {
  /** The classes that hid nothing at the last look. */
  #harmless = new Set<string>();
  /** The containers, and the elements that hold them. */
  #around = new Set<Node>();
  #folded: HTMLElement[] = [];

  /** It may leave new rows marked. Showing a page sets every mark right; if none is shown, call `unfold`. */
  hiddenIn(outline: Outline): Set<Element> {
    const groups = groupByClasses(outline);
    if (groups.size > 0) this.#foldNewRows(outline);

    const hidden = new Set<Element>();
    const harmless = new Set<string>();
    for (const [classes, nodes] of groups) {
      if (this.#hides(classes, nodes)) nodes.forEach((node) => hidden.add(node));
      else harmless.add(classes);
    }
    this.#harmless = harmless;
    this.#around = elementsAround(outline);
    return hidden;
  }

  /** Whether a class hides one row that a script has edited. */
  hides(node: HTMLElement): boolean {
    const classes = withoutIds(node.getAttribute('class') ?? '');
    if (!classes) return false;
    if (this.#hides(classes, [node])) return true;
    this.#harmless.add(classes);
    return false;
  }

  /** An attribute around the rows can change what a class means, as `<table class="hide-done">` does for `.done`. */
  noteEdits(changes: MutationRecord[]): void {
    if (changes.some(({ type, target }) => type === 'attributes' && this.#around.has(target))) this.forget();
  }

  /** Makes the next look ask about every class again. */
  forget(): void {
    this.#harmless.clear();
  }

  /** Takes back the marks that the last look left. */
  unfold(): void {
    this.#folded.forEach(unmark);
    this.keepFolded();
  }

  /** From here on those marks belong to the page that is shown. */
  keepFolded(): void {
    this.#folded = [];
  }

  /** Hides new rows ahead of the page. A look at one style makes the browser style every row that shows. */
  #foldNewRows({ containers, isCandidate }: Outline): void {
    const isNew = (node: HTMLElement): boolean => !hasPlace(node) && !isMarked(node) && isCandidate(node);
    const newRows = containers.flatMap(({ nodes }) => nodes.filter(isNew));
    if (newRows.length <= FEW_ROWS) return;
    this.#folded = newRows.slice(SAMPLE_ROWS);
    for (const node of this.#folded) mark(node, 'page');
  }

  #hides(classes: string, nodes: HTMLElement[]): boolean {
    if (nodes.some((node) => !isMarked(node) && isDisplayed(node))) return false;
    const witnesses = nodes.filter((node) => !isHiddenInline(node));
    const marked = witnesses.find(isMarked);
    if (!marked) return true;
    if (this.#harmless.has(classes) && witnesses.every(isMarked)) return false;
    return !whileUnmarked(marked, isDisplayed);
  }
}
