// What CSS does to an element in a cell. Only its own styles count: a hidden row, column or tab hides no part.

type Style = CSSStyleDeclaration;

export interface PartStyle {
  /** `hidden` takes no room. `invisible` keeps its room. `spoken` is there for screen readers. */
  hiding?: 'hidden' | 'invisible' | 'spoken';
  isStruck: boolean;
  hasIconFont: boolean;
  /** It has a line to itself. */
  isBlock: boolean;
  /** It is set apart in its line, as a badge is. */
  isBoxed: boolean;
}

/** Where the page's CSS cannot be asked, the usual classes are taken at their word. */
const REMOVING_CLASS = /(^|\s)(d-none|hidden|is-hidden|hide)(\s|$)/;
const CLIPPING_CLASS = /sr-only|visually-?hidden|screen-reader/;
const SHOWING_CLASS = /(^|\s)(d-\w\w-|\w\w:(inline|block|flex))/;

const ICON_FONT = /^[^,]*(icons\b|\bicon\b|material symbols)/i;
const FAR_OFF_SCREEN = -999;

const pixels = (length: string): number => parseFloat(length);
const isSliver = (length: string): boolean => length.endsWith('px') && pixels(length) <= 1;

function isClipped(style: Style): boolean {
  if (pixels(style.textIndent) <= FAR_OFF_SCREEN) return true;
  if (style.position !== 'absolute' && style.position !== 'fixed') return false;
  return (
    /^rect\(([01]px,? ?){4}\)/.test(style.getPropertyValue('clip')) ||
    /^inset\((50|100)%/.test(style.clipPath) ||
    (style.overflow !== 'visible' && isSliver(style.width) && isSliver(style.height)) ||
    [style.left, style.right, style.top].some((offset) => pixels(offset) <= FAR_OFF_SCREEN)
  );
}

function isInvisible(element: Element, style: Style, around?: Style): boolean {
  const isUnseen = (visibility = ''): boolean => visibility === 'hidden' || visibility === 'collapse';
  if (isUnseen(style.visibility) && !isUnseen(around?.visibility)) return true;
  // What fades in starts with no opacity.
  if (style.opacity === '0' && /^(none)?$/.test(style.animationName)) return true;
  // A wrapper may have no font size only to close the gaps between its children.
  return style.fontSize === '0px' && around?.fontSize !== '0px' && !element.firstElementChild;
}

function hidingOf(element: Element, style: Style, around?: Style): PartStyle['hiding'] {
  if (style.display === 'none') return 'hidden';
  if (isClipped(style)) return 'spoken';
  return isInvisible(element, style, around) ? 'invisible' : undefined;
}

function styleFrom(element: Element, style: Style, around?: Style): PartStyle {
  // The children of a flex box are called blocks, though they stand side by side.
  const isInRow = /flex|grid/.test(around?.display ?? '');
  const gaps = [style.paddingLeft, style.marginLeft, style.marginRight];
  return {
    hiding: hidingOf(element, style, around),
    isStruck: style.textDecorationLine.includes('line-through'),
    hasIconFont: ICON_FONT.test(style.fontFamily) && style.fontFamily !== around?.fontFamily,
    isBlock: !isInRow && /^(block|list-item|flex|grid)$/.test(style.display),
    isBoxed: isInRow || style.display.startsWith('inline-') || gaps.some((gap) => pixels(gap) > 0),
  };
}

/** The style of an element that is in the page. */
export function computedStyle(element: Element): PartStyle {
  return styleFrom(element, getComputedStyle(element), getComputedStyle(element.parentElement!));
}

function hidingByClass(classes: string): PartStyle['hiding'] {
  if (CLIPPING_CLASS.test(classes)) return 'spoken';
  return REMOVING_CLASS.test(classes) && !SHOWING_CLASS.test(classes) ? 'hidden' : undefined;
}

/** The style that an element's own attributes tell. `isRemoved` says that a rule takes it out. */
export function declaredStyle(element: Element, isRemoved = false): PartStyle {
  // An element of an unknown namespace has no `style`.
  const inline = (element as Partial<HTMLElement>).style ?? document.createElement('span').style;
  const style = styleFrom(element, inline);
  const byRule = isRemoved && !inline.display ? 'hidden' : undefined;
  return { ...style, hiding: style.hiding ?? byRule ?? hidingByClass(element.getAttribute('class') ?? '') };
}
