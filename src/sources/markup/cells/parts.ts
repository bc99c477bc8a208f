// Takes a cell's markup apart into runs of text, each with what a reader takes it for. It keeps its own stack,
// so that no depth of markup overflows the browser's.
import { controlTexts } from '../../../columns/cell-text.js';
import type { Part, PartType } from '../../../columns/parts.js';
import type { Traits, TraitsCache } from './traits.js';

export interface CellParts {
  parts: Part[];
  /** The first element that holds the value that is shown, such as an `<input>`. */
  holder?: Element;
  /** The first that is struck out. */
  struckHolder?: Element;
}

/** An element whose children are being read. */
interface Frame extends Pick<Part, 'element' | 'chip'> {
  traits: Traits;
  next: Node | null;
  elementsPassed: number;
}

/** The types of the elements that are taken whole, without a look inside. */
const WHOLE = new Set<PartType>(['hidden', 'invisible', 'spoken', 'icon', 'image']);

const nameOf = (element: Element): string =>
  element.getAttribute('aria-label') ?? element.getAttribute('title') ?? '';

/** A hidden `<time>` is a key, but a hidden `<input>` is an editor that is closed. */
function holdsShownValue(element: Element, { isHolder, type }: Traits): boolean {
  return !!isHolder && !(WHOLE.has(type) && controlTexts(element));
}

/** `1.2×10<sup>6</sup>`, where any other `<sup>` is a footnote mark. */
const isExponent = (element: Element, before?: Part): boolean =>
  element.localName === 'sup' &&
  /[×·]\s?10$/.test(before?.text.slice(-5) ?? '') &&
  /^[-+−]?\d+$/.test(element.textContent);

const isFolded = (element: Element): boolean =>
  element.localName === 'details' && !element.hasAttribute('open');

export function partsOf(cell: Element, cache: TraitsCache): CellParts {
  const parts: Part[] = [];
  const found: CellParts = { parts };
  const stack: Frame[] = [
    { element: cell, traits: cache.ofCell(cell), next: cell.firstChild, elementsPassed: 0 },
  ];
  let line = 0;

  function add(text: string, type: PartType, { element, traits, chip }: Frame): void {
    if (text) parts.push({ text, type, element, line, chip, isClickable: !!traits.isClickable });
  }

  function addChoices(texts: string[], frame: Frame): void {
    for (const text of texts) {
      if (texts.length > 1) line++;
      add(text, frame.traits.type, frame);
    }
  }

  function enter(element: Element, parent: Frame): void {
    const traits = cache.ofPart(element, parent.traits, parent.elementsPassed++);
    const { type } = traits;
    if (isExponent(element, parts.at(-1))) return add(`^${element.textContent}`, parent.traits.type, parent);
    if (type === 'skipped') return;
    if (holdsShownValue(element, traits)) found[type === 'struck' ? 'struckHolder' : 'holder'] ??= element;

    const frame: Frame = {
      element,
      traits,
      chip: chipOf(element, traits, parent),
      next: element.firstChild,
      elementsPassed: 0,
    };
    const choices = controlTexts(element);
    if (choices) return WHOLE.has(type) ? undefined : addChoices(choices, frame);
    if (type === 'image') return add(element.getAttribute('alt') ?? '', type, frame);
    if (WHOLE.has(type)) return add(element.textContent, type, frame);

    if (!element.firstChild || element.localName === 'svg') add(nameOf(element), 'icon', frame);
    if (traits.isBlock) line++;
    stack.push(frame);
  }

  while (stack.length > 0) {
    const frame = stack.at(-1)!;
    const node = frame.next;
    if (!node) {
      if (stack.pop()!.traits.isBlock) line++;
      continue;
    }
    frame.next = node.nextSibling;
    if (node.nodeType === Node.ELEMENT_NODE) enter(node as Element, frame);
    else if (node.nodeType === Node.TEXT_NODE && !isFolded(frame.element)) {
      add(node.nodeValue!, frame.traits.type, frame);
    }
  }
  return found;
}

/** A button is one thing whatever it holds. Otherwise the innermost counts, since a box may hold several badges. */
function chipOf(element: Element, traits: Traits, parent: Frame): Element | undefined {
  if (parent.traits.type === 'button') return parent.chip;
  return traits.isChip ? element : parent.chip;
}
