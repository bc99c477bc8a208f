// Takes a cell's markup apart into runs of text, each with what a reader takes it for. It keeps its own stack,
// so that no depth of markup overflows the browser's.
import { controlTexts } from '../../columns/cell-text.js';
import type { Kind, Kinds } from './part-kinds.js';
import type { Role } from './part-roles.js';

export interface Part {
  text: string;
  role: Role;
  /** The element that the text is in, and its kind. */
  element: Element;
  kind: Kind;
  /** Parts with different numbers are on different lines. */
  line: number;
  /** The link, badge or button around the text. */
  chip?: Element;
}

export interface CellParts {
  parts: Part[];
  /** The first element that holds the value that is shown, such as an `<input>`. */
  holder?: Element;
  /** The first that is struck out. */
  struckHolder?: Element;
}

/** An element whose children are being read. */
interface Frame extends Pick<Part, 'element' | 'kind' | 'chip'> {
  next: Node | null;
  elementsPassed: number;
}

const WORD = /[\p{L}\p{N}]/u;
export const hasWords = (text: string): boolean => WORD.test(text);
export const isBlank = (part: Part): boolean => part.text.trim() === '';

/** The roles of the elements that are taken whole, without a look inside. */
const WHOLE = new Set<Role>(['hidden', 'invisible', 'spoken', 'icon', 'image']);

const nameOf = (element: Element): string =>
  element.getAttribute('aria-label') ?? element.getAttribute('title') ?? '';

/** `<span class="icon">★</span>` is a decoration, and `<a class="icon-user">Ann</a>` is not. */
function roleOfText(text: string, kind: Kind): Role {
  const isSymbol = kind.hasIconClass && kind.role === 'text' && text.trim() !== '' && !hasWords(text);
  return isSymbol ? 'decoration' : kind.role;
}

/** A hidden `<time>` is a key, but a hidden `<input>` is an editor that is closed. */
function holdsShownValue(element: Element, { isHolder, role }: Kind): boolean {
  return isHolder && !(WHOLE.has(role) && controlTexts(element));
}

/** `1.2×10<sup>6</sup>`, where any other `<sup>` is a footnote mark. */
const isExponent = (element: Element, before?: Part): boolean =>
  element.localName === 'sup' &&
  /[×·]\s?10$/.test(before?.text.slice(-5) ?? '') &&
  /^[-+−]?\d+$/.test(element.textContent);

const isFolded = (element: Element): boolean =>
  element.localName === 'details' && !element.hasAttribute('open');

export function partsOf(cell: Element, kinds: Kinds): CellParts {
  const parts: Part[] = [];
  const found: CellParts = { parts };
  const stack: Frame[] = [
    { element: cell, kind: kinds.ofCell(cell), next: cell.firstChild, elementsPassed: 0 },
  ];
  let line = 0;

  function add(text: string, role: Role, { element, kind, chip }: Frame): void {
    if (text) parts.push({ text, role, element, kind, line, chip });
  }

  function addChoices(texts: string[], frame: Frame): void {
    for (const text of texts) {
      if (texts.length > 1) line++;
      add(text, frame.kind.role, frame);
    }
  }

  function enter(element: Element, parent: Frame): void {
    const kind = kinds.ofPart(element, parent.kind, parent.elementsPassed++);
    const { role } = kind;
    if (isExponent(element, parts.at(-1))) return add(`^${element.textContent}`, parent.kind.role, parent);
    if (role === 'aside') return;
    if (holdsShownValue(element, kind)) found[role === 'struck' ? 'struckHolder' : 'holder'] ??= element;

    const frame: Frame = {
      element,
      kind,
      chip: chipOf(element, kind, parent),
      next: element.firstChild,
      elementsPassed: 0,
    };
    const choices = controlTexts(element);
    if (choices) return WHOLE.has(role) ? undefined : addChoices(choices, frame);
    if (role === 'image') return add(element.getAttribute('alt') ?? '', role, frame);
    if (WHOLE.has(role)) return add(element.textContent, role, frame);

    if (!element.firstChild || element.localName === 'svg') add(nameOf(element), 'icon', frame);
    if (kind.isBlock) line++;
    stack.push(frame);
  }

  while (stack.length > 0) {
    const frame = stack.at(-1)!;
    const node = frame.next;
    if (!node) {
      if (stack.pop()!.kind.isBlock) line++;
      continue;
    }
    frame.next = node.nextSibling;
    if (node.nodeType === Node.ELEMENT_NODE) enter(node as Element, frame);
    else if (node.nodeType === Node.TEXT_NODE && !isFolded(frame.element)) {
      add(node.nodeValue!, roleOfText(node.nodeValue!, frame.kind), frame);
    }
  }
  return found;
}

/** A button is one thing whatever it holds. Otherwise the innermost counts, since a box may hold several badges. */
function chipOf(element: Element, kind: Kind, parent: Frame): Element | undefined {
  if (parent.kind.role === 'button') return parent.chip;
  return kind.isChip || kind.role === 'button' ? element : parent.chip;
}
