// Takes a cell's markup apart into runs of text, each with what a reader takes it for.
import { controlTexts } from '../../../columns/cell-text.js';
import type { Part, PartType } from '../../../columns/parts.js';
import type { Traits, TraitsReader } from './traits.js';

export interface CellParts {
  parts: Part[];
  /** The first element that holds the value that is shown, such as an `<input>`. */
  holder?: Element;
  /** The first that is struck out. */
  struckHolder?: Element;
}

/** Where some text is. */
interface Place extends Pick<Part, 'element' | 'chip'> {
  traits: Traits;
}

/** An element that lies deeper in its cell is taken whole, so that no depth of markup overflows the stack. */
const DEEPEST = 100;

/** The types of the elements that are taken whole, without a look inside. */
const WHOLE = new Set<PartType>(['hidden', 'invisible', 'spoken', 'icon', 'image']);

const nameOf = (element: Element): string =>
  element.getAttribute('aria-label') ?? element.getAttribute('title') ?? '';

/** `1.2×10<sup>6</sup>`, where any other `<sup>` is a footnote mark. */
const isExponent = (element: Element, before?: Part): boolean =>
  element.localName === 'sup' &&
  /[×·]\s?10$/.test(before?.text.slice(-5) ?? '') &&
  /^[-+−]?\d+$/.test(element.textContent);

const isFolded = (element: Element): boolean =>
  element.localName === 'details' && !element.hasAttribute('open');

/** A button is one thing whatever it holds. Otherwise the innermost counts, since a box may hold several badges. */
const chipOf = (element: Element, traits: Traits, parent: Place): Element | undefined =>
  traits.isChip && parent.traits.type !== 'button' ? element : parent.chip;

export function partsOf(cell: Element, traitsOf: TraitsReader): CellParts {
  const parts: Part[] = [];
  const found: CellParts = { parts };
  let line = 0;

  function add(text: string, { element, traits, chip }: Place, type = traits.type): void {
    if (text) parts.push({ text, type, element, line, chip, isClickable: traits.isClickable });
  }

  function readElement(element: Element, traits: Traits, parent: Place, depth: number): void {
    const { type } = traits;
    const isWhole = WHOLE.has(type);
    if (isExponent(element, parts.at(-1))) return add(`^${element.textContent}`, parent);
    if (type === 'skipped') return;
    const choices = controlTexts(element);
    // A hidden `<time>` is a key, but a hidden `<input>` is an editor that is closed.
    if (choices && isWhole) return;
    if (traits.isHolder) found[type === 'struck' ? 'struckHolder' : 'holder'] ??= element;

    const place: Place = { element, traits, chip: chipOf(element, traits, parent) };
    if (choices) {
      for (const text of choices) {
        if (choices.length > 1) line++;
        add(text, place);
      }
    } else if (type === 'image') {
      add(element.getAttribute('alt') ?? '', place);
    } else if (isWhole || depth > DEEPEST) {
      add(element.textContent, place);
    } else {
      if (!element.firstChild || element.localName === 'svg') add(nameOf(element), place, 'icon');
      if (traits.isBlock) line++;
      readChildren(place, depth + 1);
      if (traits.isBlock) line++;
    }
  }

  function readChildren(parent: Place, depth: number): void {
    let passed = 0;
    for (let node = parent.element.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.ELEMENT_NODE) {
        readElement(node as Element, traitsOf.part(node as Element, parent.traits, passed++), parent, depth);
      } else if (node.nodeType === Node.TEXT_NODE && !isFolded(parent.element)) {
        add(node.nodeValue!, parent);
      }
    }
  }

  readChildren({ element: cell, traits: traitsOf.cell(cell) }, 1);
  return found;
}
