// Asking for a style is slow, so elements that CSS is unlikely to tell apart are one kind, and one speaks for all.
import { BREAKS_LINE } from '../../columns/cell-text.js';
import { HOLDERS } from './cell-value.js';
import { type Role, roleOf } from './part-roles.js';
import { computedStyle, declaredStyle } from './part-style.js';

export interface Kind {
  role: Role;
  /** The element in the page that speaks for this kind, if there is one. */
  sample?: Element;
  isBlock: boolean;
  /** A link or a badge, which may be one of several values. */
  isChip: boolean;
  /** It is a link or a button, or is in one. */
  isClickable: boolean;
  /** It holds a value of its own, as `<time datetime>` does. */
  isHolder: boolean;
  /** It has a class such as `cell-label`, or is in an element that has. */
  hasLabelClass: boolean;
  hasIconClass: boolean;
  depth: number;
  children: Map<string, Kind>;
}

/** The cost of one look grows with the depth, so deeper elements are judged by their attributes. */
const DEEPEST_STYLED = 32;
/** Rules such as `:first-child` and `:nth-child(n + 4)` tell the first few children apart. */
const PLACES_TOLD_APART = 6;
/** With more than this, the classes of rows and cells are names such as `user-ann`, and are passed over. */
const MOST_CELL_KINDS = 200;

const TELLING_DECLARATIONS = /(display|visibility|opacity|position|text-(dec|ind)|font-(size|family))[^;]*/gi;
const STATE = /^(true|false|open|closed|hidden|visible)$/;
const BADGE_CLASS = /(\b|_)(badge|tag|chip|pill|label|token)(\b|_)/i;
const LABEL_CLASS = /label|(col|column|cell)-(title|head)/i;
/** In Bootstrap, `label-success` is a badge. */
const BADGE_COLOUR = /label-(default|primary|success|info|warning|danger)/;

const classesOf = (element?: Element | null): string => element?.getAttribute('class') ?? '';

/** Classes such as `post-1234` differ in every row. `opacity-0` and `opacity-50` stay apart. */
const withoutIds = (classes: string): string => classes.replace(/\d\d+/g, '#');

/** As much of an attribute as a style is likely to depend on. */
function tellingPart(element: Element, name: string): string {
  if (name === 'href' || name === 'src') return '';
  const value = element.getAttribute(name) ?? '';
  if (name === 'class') return withoutIds(value);
  if (name === 'style') return value.match(TELLING_DECLARATIONS)?.join() ?? '';
  return name === 'role' || name === 'type' || STATE.test(value) ? value : '';
}

function signatureOf(element: Element, place: number): string {
  let signature = `${element.localName} ${Math.min(place, PLACES_TOLD_APART)}`;
  if (!element.nextElementSibling) signature += ' last';
  for (const name of element.getAttributeNames()) signature += ` ${name}=${tellingPart(element, name)}`;
  return signature;
}

const isInPage = (element: Element): boolean => element.isConnected && !!element.ownerDocument.defaultView;

function kindOfCell(cell: Element): Kind {
  return {
    role: 'text',
    sample: isInPage(cell) ? cell : undefined,
    isBlock: true,
    isChip: false,
    isClickable: false,
    isHolder: false,
    hasLabelClass: false,
    hasIconClass: false,
    depth: 0,
    children: new Map(),
  };
}

export class Kinds {
  #host: Element;
  #ofCells = new Map<string, Kind>();
  #inHost?: Map<string, Element>;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Cells differ by their column, and by their own and their row's classes. */
  ofCell(cell: Element): Kind {
    const place = `${isInPage(cell)} ${(cell as Partial<HTMLTableCellElement>).cellIndex}`;
    let key = `${place} ${withoutIds(`${classesOf(cell.parentElement)}>${classesOf(cell)}`)}`;
    if (!this.#ofCells.has(key) && this.#ofCells.size >= MOST_CELL_KINDS) key = place;
    if (!this.#ofCells.has(key)) this.#ofCells.set(key, kindOfCell(cell));
    return this.#ofCells.get(key)!;
  }

  /** `place` is the number of elements before this one in its parent. */
  ofPart(element: Element, parent: Kind, place: number): Kind {
    const signature = signatureOf(element, place);
    let kind = parent.children.get(signature);
    if (!kind) parent.children.set(signature, (kind = this.#judge(element, parent)));
    return kind;
  }

  #judge(element: Element, parent: Kind): Kind {
    const sample = parent.depth < DEEPEST_STYLED ? this.#sampleFor(element) : undefined;
    const style = sample ? computedStyle(sample) : declaredStyle(element);
    const role = roleOf(element, style, parent.role);
    const classes = classesOf(element);
    const isLink = element.localName === 'a';
    return {
      role,
      sample,
      isBlock: BREAKS_LINE.test(element.localName) || style.isBlock,
      isChip: isLink || style.isBoxed || BADGE_CLASS.test(classes),
      isClickable: parent.isClickable || isLink || role === 'button',
      isHolder: element.matches(HOLDERS),
      hasLabelClass: parent.hasLabelClass || (LABEL_CLASS.test(classes) && !BADGE_COLOUR.test(classes)),
      hasIconClass: /icon|emoji/i.test(classes),
      depth: parent.depth + 1,
      children: new Map(),
    };
  }

  /** A cell that is drawn outside the page has no styles, so it borrows those of its like in the host. */
  #sampleFor(element: Element): Element | undefined {
    if (isInPage(element)) return element;
    this.#inHost ??= partsByLikeness(this.#host);
    return this.#inHost.get(likenessOf(element));
  }
}

/** A bare `<span>` is like another only in the same parent and at the same end of it. */
function likenessOf(element: Element): string {
  const own = signatureOf(element, element.previousElementSibling ? 1 : 0);
  if (element.hasAttribute('class')) return own.replace(/ \d( last)?/, '');
  const parent = element.parentElement!;
  return parent.matches('td,th') ? own : `${parent.localName}.${withoutIds(classesOf(parent))} ${own}`;
}

function partsByLikeness(host: Element): Map<string, Element> {
  const parts = new Map<string, Element>();
  if (!isInPage(host)) return parts;
  for (const part of host.querySelectorAll('tbody > tr > * *')) {
    const likeness = likenessOf(part);
    if (!parts.has(likeness)) parts.set(likeness, part);
  }
  return parts;
}
