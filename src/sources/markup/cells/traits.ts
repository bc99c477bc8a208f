// What an element in a cell is taken for. Asking for a style is slow, so one element speaks for all that have
// its signature and match its rules, in a parent of which the same holds.
import { BREAKS_LINE } from '../../../columns/cell-text.js';
import type { PartGuesses, PartType } from '../../../columns/parts.js';
import { memo } from '../../../core/memo.js';
import { HOLDERS } from './value.js';
import { computedStyle, declaredStyle, type PartStyle } from './style.js';
import { matcherOf, type StyleRule, styleRules, TELLING_DECLARATIONS } from './style-rules.js';

export interface Traits {
  type: PartType;
  isBlock?: boolean;
  /** A link, a button or a badge, which may be one of several values. */
  isChip?: boolean;
  /** It is a link or a button, or is in one. */
  isClickable?: boolean;
  /** It holds a value of its own, as `<time datetime>` does. */
  isHolder?: boolean;
  depth: number;
  /** By signature and place, and then by the rules that match. */
  children: Map<string, { matchesOf(element: Element): string; byMatches: Map<string, Traits> }>;
}

/** The cost of one look grows with the depth, so deeper elements are judged by their attributes. */
const DEEPEST_STYLED = 32;
/** Rules such as `:first-child` and `:nth-child(n + 4)` tell the first few children apart. */
const PLACES_TOLD_APART = 6;
/** An attribute with more values than this holds names, such as `user-ann`, and not states. */
const MOST_STATES = 50;
const STATE_ATTRIBUTE = /^(class|role|type|aria-.*|data-(?!sort|order|search).*)$/;

const SKIPPED = [
  'script,style,template,noscript,datalist,rp,desc',
  'dialog,[popover],[role=menu],[role=dialog],[role=tooltip],details:not([open]) > :not(summary)',
].join();
const ICONS = 'title,mat-icon,md-icon,.material-icons,[class*=material-icons-],[class*=material-symbols]';

/** The type that the markup and the style leave no doubt of. */
function certainType(element: Element, style: PartStyle): PartType | undefined {
  if (element.matches(SKIPPED)) return 'skipped';
  if (element.matches(ICONS) || style.hasIconFont) return 'icon';
  if (element.hasAttribute('hidden')) return 'hidden';
  if (style.hiding) return style.hiding;
  if (element.matches('sup,table,rt')) return 'note';
  return element.localName === 'img' ? 'image' : undefined;
}

function typeOf(element: Element, style: PartStyle, parent: PartType, guesses?: PartGuesses): PartType {
  const certain = certainType(element, style);
  if (parent === 'note') return certain && certain !== 'note' ? 'skipped' : parent;
  const own = certain ?? guesses?.typeOf(element, style.isStruck);
  // The words of a button are the button's, though they be struck out.
  if (own === 'struck' && parent === 'button') return parent;
  return own ?? (element.matches('[aria-hidden=true],[role=img]') ? 'decoration' : parent);
}

/** Classes such as `post-1234` differ in every row. `opacity-0` and `opacity-50` stay apart. */
const withoutIds = (text: string): string => text.replace(/\d\d+/g, '0_');

const isInPage = (element: Element): boolean => element.isConnected && !!element.ownerDocument.defaultView;

export class TraitsCache {
  #host: Element;
  #guesses?: PartGuesses;
  #allRules?: StyleRule[];
  #hasOpaqueRules?: boolean;
  #likes?: Map<string, Element>;
  #ofCells = memo<string, (column: number) => Traits>(() =>
    memo((): Traits => ({ type: 'text', depth: 0, children: new Map() })),
  );
  #statesOfBody = memo((body?: Element | null) => this.#statesOf(body));

  /** A reader for each attribute's name. It gives as much of the value as a style is likely to depend on. */
  #tellers = memo((name: string): ((element: Element) => string) => {
    if (name === 'style')
      return (element) => element.getAttribute(name)!.match(TELLING_DECLARATIONS)?.join() ?? '';
    if (!STATE_ATTRIBUTE.test(name)) return () => '';
    const states = new Set<string>();
    return (element) => {
      if (states.size >= MOST_STATES && name.startsWith('data-')) return '';
      const state = withoutIds(element.getAttribute(name)!);
      if (states.size < MOST_STATES) states.add(state);
      return states.has(state) || (name === 'class' && !element.matches('tr,td,th')) ? state : '';
    };
  });

  /** The rules that may apply to an element with this signature. */
  #rulesFor = memo((signature: string): StyleRule[] => {
    const names = new Set(['', ...signature.split(/[^\w-]+/)]);
    return this.#rules.filter(({ needs }) => needs.some((name) => names.has(withoutIds(name))));
  });

  #matcherFor = memo((signature: string) => matcherOf(this.#rulesFor(signature)));

  constructor(host: Element, guesses?: PartGuesses) {
    this.#host = host;
    this.#guesses = guesses;
  }

  get #rules(): StyleRule[] {
    return (this.#allRules ??= styleRules(
      isInPage(this.#host) ? (this.#host.getRootNode() as Document) : document,
    ));
  }

  /** Cells differ by their column. Their own, their row's and their body's states stand in for opaque rules. */
  ofCell(cell: Element): Traits {
    const row = cell.parentElement;
    this.#hasOpaqueRules ??= this.#rules.some(({ isOpaque }) => isOpaque);
    const states = this.#hasOpaqueRules
      ? `${this.#statesOf(cell)}<${this.#statesOf(row)}<${this.#statesOfBody(row?.parentElement)}`
      : '';
    return this.#ofCells(isInPage(cell) ? states : `outside${states}`)(
      (cell as HTMLTableCellElement).cellIndex,
    );
  }

  /** `place` is the number of elements before this one in its parent. */
  ofPart(element: Element, parent: Traits, place: number): Traits {
    const signature = this.#signatureOf(element);
    const key = `${signature} ${Math.min(place, PLACES_TOLD_APART)}${element.nextElementSibling ? '' : ' last'}`;
    let group = parent.children.get(key);
    if (!group) {
      const matchesOf = parent.depth < DEEPEST_STYLED ? this.#matcherFor(signature) : () => '';
      parent.children.set(key, (group = { matchesOf, byMatches: new Map() }));
    }
    const matches = group.matchesOf(element);
    let traits = group.byMatches.get(matches);
    if (!traits) group.byMatches.set(matches, (traits = this.#judge(element, parent)));
    return traits;
  }

  #statesOf(element?: Element | null): string {
    let states = '';
    for (const name of element?.hasAttributes() ? element.getAttributeNames() : []) {
      if (!name.startsWith('data-x-')) states += ` ${name}=${this.#tellers(name)(element!)}`;
    }
    return states;
  }

  #signatureOf(element: Element): string {
    return element.localName + this.#statesOf(element);
  }

  #judge(element: Element, parent: Traits): Traits {
    const style = parent.depth < DEEPEST_STYLED ? this.#styleOf(element) : declaredStyle(element);
    const type = typeOf(element, style, parent.type, this.#guesses);
    const isControl = element.localName === 'a' || type === 'button';
    return {
      type,
      isBlock: BREAKS_LINE.test(element.localName) || element.matches('td,th') || style.isBlock,
      isChip: isControl || style.isBoxed || this.#guesses?.isBadge(element),
      isClickable: parent.isClickable || isControl,
      isHolder: type !== 'note' && element.matches(HOLDERS),
      depth: parent.depth + 1,
      children: new Map(),
    };
  }

  /** An element outside the page has no style. It borrows that of its like in the host, or else goes by its rules. */
  #styleOf(element: Element): PartStyle {
    if (isInPage(element)) return computedStyle(element);
    this.#likes ??= this.#partsByLikeness(element.ownerDocument);
    const like = this.#likes.get(this.#likenessOf(element));
    if (like) return computedStyle(like);
    const rules = this.#rulesFor(this.#signatureOf(element));
    const shaping = rules.filter(({ selector, display }) => display && element.matches(selector));
    return declaredStyle(element, shaping.length > 0 && shaping.every(({ display }) => display === 'none'));
  }

  /** A bare `<span>` is like another only at the same end of its parent. */
  #likenessOf(element: Element): string {
    const parent = element.parentElement;
    if (!parent) return '';
    const ends = element.hasAttribute('class')
      ? ''
      : [!element.previousElementSibling, !element.nextElementSibling];
    const signature = this.#signatureOf(element);
    return `${this.#likenessOf(parent)}>${signature} ${this.#matcherFor(signature)(element)} ${ends}`;
  }

  /** A copy outside the page matches the rules that its like there does. */
  #partsByLikeness(outside: Document): Map<string, Element> {
    const likes = new Map<string, Element>();
    for (const cell of isInPage(this.#host) ? this.#host.querySelectorAll('tbody > tr > :has(*)') : []) {
      const copies = outside.importNode(cell, true).querySelectorAll('*');
      cell.querySelectorAll('*').forEach((part, at) => likes.set(this.#likenessOf(copies[at]), part));
    }
    return likes;
  }
}
