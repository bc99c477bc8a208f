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
  /** By signature and place, and then by the rules that match. */
  children: Map<string, { matchesOf(element: Element): string; byMatches: Map<string, Traits> }>;
}

export interface TraitsReader {
  cell(cell: Element): Traits;
  /** `place` is the number of elements before this one in its parent. */
  part(element: Element, parent: Traits, place: number): Traits;
}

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

/** Makes a reader of one attribute. It gives as much of the value as a style is likely to depend on. */
function stateReader(name: string): (element: Element) => string {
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
}

export function traitsReader(host: Element, guesses?: PartGuesses): TraitsReader {
  const readerOfState = memo(stateReader);
  const statesOfBody = memo(statesOf);
  const cellsWith = memo<string, (column: number) => Traits>(() =>
    memo((): Traits => ({ type: 'text', children: new Map() })),
  );
  let rules: StyleRule[] | undefined;
  let hasOpaqueRules: boolean | undefined;
  const allRules = (): StyleRule[] =>
    (rules ??= styleRules(isInPage(host) ? (host.getRootNode() as Document) : document));

  /** The rules that may apply to an element with this signature. */
  const rulesFor = memo((signature: string): StyleRule[] => {
    const names = new Set(['', ...signature.split(/[^\w-]+/)]);
    return allRules().filter(({ needs }) => needs.some((name) => names.has(withoutIds(name))));
  });
  const matcherFor = memo((signature: string) => matcherOf(rulesFor(signature)));

  /** The elements in the host's cells, by the likeness of their copies in another document. */
  const likesIn = memo((outside: Document): Map<string, Element> => {
    const likes = new Map<string, Element>();
    for (const cell of isInPage(host) ? host.querySelectorAll('tbody > tr > :has(*)') : []) {
      const copies = outside.importNode(cell, true).querySelectorAll('*');
      cell.querySelectorAll('*').forEach((part, at) => likes.set(likenessOf(copies[at]), part));
    }
    return likes;
  });

  function statesOf(element?: Element | null): string {
    let states = '';
    for (const name of element?.hasAttributes() ? element.getAttributeNames() : []) {
      if (!name.startsWith('data-x-')) states += ` ${name}=${readerOfState(name)(element!)}`;
    }
    return states;
  }

  const signatureOf = (element: Element): string => element.localName + statesOf(element);

  /** A bare `<span>` is like another only at the same end of its parent. */
  function likenessOf(element: Element): string {
    const parent = element.parentElement;
    if (!parent) return '';
    const ends = element.hasAttribute('class')
      ? ''
      : [!element.previousElementSibling, !element.nextElementSibling];
    const signature = signatureOf(element);
    return `${likenessOf(parent)}>${signature} ${matcherFor(signature)(element)} ${ends}`;
  }

  /** An element outside the page has no style. It borrows that of its like in the host, or else goes by its rules. */
  function styleOf(element: Element): PartStyle {
    const styled = isInPage(element) ? element : likesIn(element.ownerDocument).get(likenessOf(element));
    if (styled) return computedStyle(styled);
    const shaping = rulesFor(signatureOf(element)).filter(
      ({ selector, display }) => display && element.matches(selector),
    );
    return declaredStyle(element, shaping.length > 0 && shaping.every(({ display }) => display === 'none'));
  }

  function judge(element: Element, parent: Traits): Traits {
    const style = styleOf(element);
    const type = typeOf(element, style, parent.type, guesses);
    const isControl = element.localName === 'a' || type === 'button';
    return {
      type,
      isBlock: BREAKS_LINE.test(element.localName) || element.matches('td,th') || style.isBlock,
      isChip: isControl || style.isBoxed || guesses?.isBadge(element),
      isClickable: parent.isClickable || isControl,
      isHolder: type !== 'note' && element.matches(HOLDERS),
      children: new Map(),
    };
  }

  return {
    // Cells differ by their column. Their own, their row's and their body's states stand in for opaque rules.
    cell(cell) {
      const row = cell.parentElement;
      hasOpaqueRules ??= allRules().some(({ isOpaque }) => isOpaque);
      const states = hasOpaqueRules
        ? `${statesOf(cell)}<${statesOf(row)}<${statesOfBody(row?.parentElement)}`
        : '';
      return cellsWith(isInPage(cell) ? states : `outside${states}`)(
        (cell as HTMLTableCellElement).cellIndex,
      );
    },
    part(element, parent, place) {
      const signature = signatureOf(element);
      const key = `${signature} ${Math.min(place, PLACES_TOLD_APART)}${element.nextElementSibling ? '' : ' last'}`;
      let group = parent.children.get(key);
      if (!group)
        parent.children.set(key, (group = { matchesOf: matcherFor(signature), byMatches: new Map() }));
      const matches = group.matchesOf(element);
      let traits = group.byMatches.get(matches);
      if (!traits) group.byMatches.set(matches, (traits = judge(element, parent)));
      return traits;
    },
  };
}
