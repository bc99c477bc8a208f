// What a reader takes an element in a cell for. Each rule is one entry, and the first that fits decides.
import type { PartStyle } from './part-style.js';

export type Role =
  | 'text'
  /** Never a value: a footnote mark, a menu, code. */
  | 'aside'
  | 'hidden'
  | 'invisible'
  /** For screen readers alone. */
  | 'spoken'
  | 'icon'
  | 'image'
  | 'button'
  | 'struck'
  /** Seen, but marked as saying nothing. */
  | 'decoration';

type Rule = [role: Role, fits: (element: Element, style: PartStyle) => boolean];

const ASIDES = [
  'sup,table,script,style,template,noscript,datalist,rt,rp,desc',
  'dialog,[popover],[role=menu],[role=dialog],[role=tooltip],.dropdown-menu',
  'details:not([open]) > :not(summary)',
].join();
const ICONS = 'title,mat-icon,md-icon,.material-icons,[class*=material-icons-],[class*=material-symbols]';
const BUTTONS = 'button,summary,[role=button],a.btn,a.button';

const RULES: Rule[] = [
  ['aside', (element) => element.matches(ASIDES)],
  ['icon', (element, style) => element.matches(ICONS) || style.hasIconFont],
  ['hidden', (element, style) => element.hasAttribute('hidden') || style.hiding === 'removed'],
  // MediaWiki's key, in a copy of a page that has lost the style that hid it: `!C 1` is 1.
  ['aside', (element) => element.matches('span.sortkey')],
  ['invisible', (_, style) => style.hiding === 'invisible'],
  ['spoken', (_, style) => style.hiding === 'clipped'],
  ['image', (element) => element.localName === 'img'],
  ['button', (element) => element.matches(BUTTONS) || element.localName.endsWith('-button')],
  ['struck', (element, style) => element.matches('del,s,strike') || style.isStruck],
  ['decoration', (element) => element.matches('[aria-hidden=true],[role=img]')],
];

/** An element that no rule fits is taken for what its parent is. */
export function roleOf(element: Element, style: PartStyle, parentRole: Role): Role {
  const own = RULES.find(([, fits]) => fits(element, style))?.[0];
  // The words of a button are the button's, though they be struck out.
  if (own === 'struck' && parentRole === 'button') return parentRole;
  return own ?? parentRole;
}
