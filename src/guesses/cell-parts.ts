// Which parts of a cell are not its value: a label, a button, struck-out text. These guesses choose what a cell
// sorts by. They keep from a search only what all of a column repeats, and what a new figure has replaced.
import { cellText, tidy } from '../columns/cell-text.js';
import { childAt } from '../columns/grid.js';
import { PINNED } from '../columns/items.js';
import {
  hasWords,
  ofType,
  onePerLine,
  type Part,
  type PartGuesses,
  type PartType,
  runsOf,
  textOfParts,
} from '../columns/parts.js';
import { memo } from '../core/memo.js';

const BUTTONS = 'button,summary,[role=button],a.btn,a.button';
/** A menu, and MediaWiki's key, in a copy of a page that has lost the styles that hid them. */
const MEANT_TO_BE_HIDDEN = '.dropdown-menu,span.sortkey';
/** What is hidden only for now: a tooltip, a badge, or words for a wider screen. */
const SHOWN_AT_TIMES =
  /tooltip|popover|menu|modal|badge|spinner|error|\b(d|hidden|visible)-(xs|sm|md|lg|xl)|\b(sm|md|lg|xl):/;
const BADGE_CLASS = /(\b|_)(badge|tag|chip|pill|label|token)(\b|_)/i;
/** In Bootstrap, `label-success` is a badge. */
const LABEL_CLASS =
  /^(?!.*label-(default|primary|success|info|warning|danger)).*(label|(col|column|cell)-(title|head))/is;
const ICON_CLASS = /icon|emoji/i;
const COMMAND =
  /^(edit|delete|remove|view|show|hide|details|more|actions?|menu|copy|save|cancel|undo|add|select|download|archive|restore|enable|disable|(de)?activate|approve|reject|(un)?follow|expand|collapse)$/i;
const LETTER = /\p{L}/u;
const COLON_AT_END = /[:：]$/;
const COLON_AT_START = /^\s*[:：]/;
/** `1625590800` or `2021-07-06`. Zeros alone are padding that lines digits up. */
const NUMERIC_KEY = /^(?=.*[1-9])-?\d[-\d.:/TZ ]*$/;
const FIGURE = /^[^\p{L}\d]*\d\P{L}*$/u;
const UNSEEN: PartType[] = ['hidden', 'invisible', 'spoken'];

const classesOf = (element: Element): string => element.getAttribute('class') ?? '';
const isBadge = (element: Element): boolean => BADGE_CLASS.test(classesOf(element));
const isFilled = (part: Part): boolean => part.text.trim() !== '';
const isOwnWord = ({ type, text, element }: Part): boolean =>
  type === 'text' && hasWords(text) && element.localName !== 'small';
const bare = (text: string): string => tidy(text).replace(COLON_AT_END, '').trim().toLowerCase();

/** The first words of a cell, seen or not, if they are in an element of their own. */
function openingOf(cell: Element, parts: Part[]): Part | undefined {
  const first = parts.find((part) => (part.type === 'text' || UNSEEN.includes(part.type)) && isFilled(part));
  return first?.element === cell ? undefined : first;
}

const isFollowed = (part: Part, parts: Part[]): boolean =>
  parts.slice(parts.indexOf(part) + 1).some((next) => isFilled(next) && !UNSEEN.includes(next.type));

/** `<del>40</del> $4`, but not `<s>Buy milk</s> home`. */
function replacedIn(parts: Part[]): Part[] {
  const struck = ofType(parts, 'struck');
  return struck.length > 0 && FIGURE.test(textOfParts(parts.filter(isOwnWord))) ? struck : [];
}

/** The parts of each button, of each image that is clicked, and of each link that reads as a command. */
function controlsIn(parts: Part[]): Part[][] {
  const clicked = parts.filter(
    ({ type, text, isClickable }) =>
      type === 'button' ||
      (isClickable && (type === 'image' || (type === 'text' && COMMAND.test(text.trim())))),
  );
  if (clicked.length === 0) return [];
  return runsOf(clicked, (part) => (part.type === 'image' ? part.element : part.chip)).filter(textOfParts);
}

const isCommand = (text: string): boolean => !hasWords(text) || COMMAND.test(text);

/** What the cells of a column have in common. The numbers count cells. */
interface Repeats {
  all: number;
  filled: number;
  withControl: number;
  withCommand: number;
  /** The controls that are in every one of several cells. */
  controls: string[];
  /** The words that open them, if those are the same in all that have an opening. */
  opening?: string;
  opened: number;
  seenOpenings: number;
  /** Some opening has more after it. A badge that is all that its cells say is their value. */
  isFollowed: boolean;
}

function repeatsIn(cells: Iterable<Element>, partsOf: (cell: Element) => Part[]): Repeats {
  const all = Array.from(cells, (cell) => {
    const parts = partsOf(cell);
    const opening = openingOf(cell, parts);
    return { parts, opening, controls: controlsIn(parts).map(textOfParts) };
  });
  const openings = all.flatMap(({ opening }) => opening ?? []);
  const isInAll = (text: string): boolean => all.every(({ controls }) => controls.includes(text));
  return {
    all: all.length,
    filled: all.filter(({ parts }) => parts.some(isFilled)).length,
    withControl: all.filter(({ controls }) => controls.length > 0).length,
    withCommand: all.filter(({ controls }) => controls.some(isCommand)).length,
    controls: all.length > 1 ? all[0].controls.filter(isInAll) : [],
    opening: new Set(openings.map(({ text }) => tidy(text))).size === 1 ? tidy(openings[0].text) : undefined,
    opened: openings.length,
    seenOpenings: ofType(openings, 'text').length,
    isFollowed: all.some(({ opening, parts }) => opening && isFollowed(opening, parts)),
  };
}

function cellsInColumn(table: Element, column: number): Element[] {
  const rows = table.querySelectorAll(':scope > tbody > tr, :scope > tr');
  return [...rows]
    .filter((row) => !row.matches(`[data-detail],${PINNED}`))
    .flatMap((row) => childAt(row, column) ?? [])
    .filter((cell) => (cell as HTMLTableCellElement).colSpan === 1 && !cell.querySelector('x-sortable-th'));
}

function looksLikeLabel(cell: Element, { text, element }: Part): boolean {
  for (let around = element; around !== cell; around = around.parentElement!) {
    if (LABEL_CLASS.test(classesOf(around))) return true;
  }
  return COLON_AT_END.test(text.trim());
}

function typeOf(element: Element, isStruck: boolean): PartType | undefined {
  if (element.matches(MEANT_TO_BE_HIDDEN)) return 'skipped';
  if (element.matches(BUTTONS) || element.localName.endsWith('-button')) return 'button';
  return isStruck || element.matches('del,s,strike') ? 'struck' : undefined;
}

/** `<span class="d-none">1625590800</span>7/6/2021`, as pages wrote before there were data attributes. */
function sortKey(parts: Part[]): string | undefined {
  const first = parts.find((part) => isFilled(part) && !['icon', 'image', 'note'].includes(part.type));
  if (!first) return undefined;
  const { type, element } = first;
  const key = first.text.trim();
  // `<span class="sr-only">4 stars</span>` and the like are sentences.
  if (type === 'invisible' || type === 'spoken') return NUMERIC_KEY.test(key) ? key : undefined;
  if (type !== 'hidden' || SHOWN_AT_TIMES.test(classesOf(element))) return undefined;
  if (element.matches('a,button,ul,ol,form,label')) return undefined;
  return element.localName === 'span' || (!element.firstElementChild && hasWords(key)) ? key : undefined;
}

const isSymbol = (part: Part): boolean =>
  part.type === 'text' && !hasWords(part.text) && isFilled(part) && ICON_CLASS.test(classesOf(part.element));

/** The name of a control's icon says what it does, and `<span class="icon">★</span>` says nothing. */
function withoutIcons(parts: Part[]): Part[] {
  return parts
    .filter(({ type, isClickable }) => !isClickable || (type !== 'icon' && type !== 'spoken'))
    .map((part) => (isSymbol(part) ? { ...part, type: 'decoration' } : part));
}

/** `drawnColumn` gives the cells of the one column that is read, where they are not in the page. */
export function partGuesses(
  host: Element & { items?: string },
  partsOf: (cell: Element) => Part[],
  drawnColumn?: () => Iterable<Element>,
): PartGuesses {
  const isSearched = (cell: Element): boolean => !cell.hasAttribute('data-search');
  const repeatsOf = (cells: Element[]): Repeats => repeatsIn(cells.filter(isSearched), partsOf);
  const inColumn = memo((table: Element) =>
    memo((column: number) => repeatsOf(cellsInColumn(table, column))),
  );
  const inCards = memo((selector: string) => repeatsOf([...host.querySelectorAll(selector)]));
  const inDrawn = memo((cells: () => Iterable<Element>) => repeatsIn(cells(), partsOf));
  const headersIn = memo((root: Element) =>
    Array.from(
      root.querySelectorAll<HTMLTableCellElement>('thead > tr > *, tr:first-child > th:not(:has(~ td))'),
      (header) => ({ header, text: bare(cellText(header)) }),
    ),
  );

  function repeatsAround(cell: Element): Repeats {
    if (drawnColumn) return inDrawn(drawnColumn);
    const table = cell instanceof HTMLTableCellElement && cell.closest('table');
    if (table) return inColumn(table)((cell as HTMLTableCellElement).cellIndex);
    return inCards(host.items || CSS.escape(cell.localName));
  }

  /** Where cells span, any header may be the cell's own. */
  function isOwnHeader(cell: Element, words: string): boolean {
    const isAbove = ({ parentElement, cellIndex }: HTMLTableCellElement, row = cell.parentElement): boolean =>
      parentElement!.childElementCount !== row?.childElementCount || childAt(row, cellIndex) === cell;
    const name = bare(words);
    return headersIn(host).some(({ header, text }) => text === name && isAbove(header));
  }

  /** `<b class="label">Due</b> 7.50`. Words that show need two signs, since `<b>Note:</b> late` may be data. */
  function labelOf(cell: Element, parts: Part[]): Part | undefined {
    const opening = openingOf(cell, parts);
    // The words of a link are data.
    if (!opening || (opening.isClickable && opening.type === 'text')) return undefined;
    const text = tidy(opening.text);
    const isHeader = isOwnHeader(cell, text);
    const isLikeLabel = looksLikeLabel(cell, opening);
    if (!isHeader && !LETTER.test(text)) return undefined;
    const isSeen = opening.type === 'text';
    function isRepeated(): boolean {
      const { opening, opened, seenOpenings, filled, isFollowed } = repeatsAround(cell);
      const areEnough = isSeen ? seenOpenings === filled : opened > filled / 2;
      return opening === text && opened > 1 && areEnough && isFollowed;
    }
    const isLabel = isSeen
      ? (isHeader && isLikeLabel && isFollowed(opening, parts)) || ((isHeader || isLikeLabel) && isRepeated())
      : isHeader || isLikeLabel || isRepeated();
    return isLabel ? opening : undefined;
  }

  /** The same button in every row, or a command where all the cells that `among` counts have one. A film may be called Copy. */
  function isAction(cell: Element, control: Part[], among: 'filled' | 'withControl'): boolean {
    const [text, repeats] = [textOfParts(control), repeatsAround(cell)];
    if (repeats.controls.includes(text)) return true;
    const isLoneLink = control[0].type === 'text' && repeats.withCommand < 2;
    return isCommand(text) && repeats.withCommand === repeats[among] && !isLoneLink;
  }

  function withoutLabel(cell: Element, parts: Part[]): Part[] {
    const label = labelOf(cell, parts);
    if (!label) return parts;
    // Hidden words after it are other states of the cell, as in Paid, Due and Late, and no key.
    const rest = parts
      .slice(parts.indexOf(label) + 1)
      .filter(({ type, text }) => type !== 'hidden' || !LETTER.test(text));
    // `<b>Due</b>: 7.50`
    if (rest[0]) rest[0] = { ...rest[0], text: rest[0].text.replace(COLON_AT_START, ' ') };
    return rest;
  }

  function valueParts(cell: Element, all: Part[]): Part[] {
    const parts = withoutIcons(withoutLabel(cell, all));
    const isAside = ({ type, isClickable }: Part): boolean =>
      type === 'button' || type === 'struck' || (type === 'image' && !!isClickable);
    const plain = parts.filter((part) => !isAside(part));
    if (plain.length === parts.length || plain.some(isOwnWord)) return plain;

    // With no other words, `<del>40</del> €` is its struck-out text, and `<button>Ann</button>` its button's.
    if (parts.some(({ type }) => type === 'struck'))
      return parts.filter((part) => part.type === 'struck' || !isAside(part));
    const names = controlsIn(parts.filter(isAside))
      .filter((control) => !isAction(cell, control, 'withControl'))
      .map((control): Part => ({ ...control[0], type: 'button', text: textOfParts(control) }));
    if (names.length === 0) return plain;
    return onePerLine([...names, ...ofType(plain, 'text').filter(({ text }) => hasWords(text))]);
  }

  function searchedParts(cell: Element, parts: Part[]): Part[] {
    const actions = controlsIn(parts).filter((control) => isAction(cell, control, 'filled'));
    const leftOut = [...actions.flat(), ...replacedIn(parts)];
    const label = labelOf(cell, parts);
    if (label?.type === 'text') {
      const { opening, opened, all } = repeatsAround(cell);
      if (all > 1 && opened === all && opening === tidy(label.text)) leftOut.push(label);
    }
    return leftOut.length > 0 ? parts.filter((part) => !leftOut.includes(part)) : parts;
  }

  return { typeOf, isBadge, valueParts, searchedParts, sortKey };
}
