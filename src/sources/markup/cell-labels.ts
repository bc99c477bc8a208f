// What stands in front of a cell's value: a label, which says nothing, or a hidden key, which is the value.
import { hasWords, isBlank, type Part } from './cell-parts.js';
import { cellText, tidy } from '../../columns/cell-text.js';
import { type Census, openingOf } from './column-census.js';

export interface LabelContext {
  /** The texts of the table's headers, as `bare` gives them. */
  headers(): Set<string>;
  census(part: Part): Census;
}

const LETTER = /\p{L}/u;
const COLON_AT_END = /[:：]$/;
const COLON_AT_START = /^\s*[:：]/;
/** `1625590800` or `2021-07-06`. Zeros alone are padding that lines digits up. */
const NUMERIC_KEY = /^(?=.*[1-9])-?\d[-\d.:/TZ ]*$/;
/** What is hidden only for now: a tooltip, a badge, or words for a wider screen. */
const SHOWN_AT_TIMES =
  /tooltip|popover|menu|modal|badge|spinner|error|\b(d|hidden|visible)-(xs|sm|md|lg|xl)|\b(sm|md|lg|xl):/;

const bare = (text: string): string => tidy(text).replace(COLON_AT_END, '').trim().toLowerCase();

export function headerTexts(host: Element): Set<string> {
  const cells = host.querySelectorAll('thead > tr > *, tr:first-child > th:not(:has(~ td))');
  return new Set(Array.from(cells, (cell) => bare(cellText(cell))));
}

/** `<b class="label">Due</b> 7.50`. One sign is not enough where the words show: `<b>Note:</b> late` may be data. */
function isLabel(part: Part, { headers, census }: LabelContext): boolean {
  const text = tidy(part.text);
  const looksLikeLabel = part.kind.hasLabelClass || COLON_AT_END.test(text);
  const namesHeader = headers().has(bare(text));
  const isRepeated = (): boolean => census(part).opening === text;

  if (!LETTER.test(text)) return namesHeader && (looksLikeLabel || isRepeated());
  if (part.role !== 'text') return looksLikeLabel || namesHeader || isRepeated();
  if (namesHeader && looksLikeLabel) return true;
  return (namesHeader || looksLikeLabel) && isRepeated();
}

/** The parts of a cell after its label, or all of them if it has none. */
export function withoutLabel(parts: Part[], context: LabelContext): Part[] {
  const opening = openingOf(parts);
  if (!opening || opening.kind.depth === 0 || !isLabel(opening, context)) return parts;

  const rest = parts.slice(parts.indexOf(opening) + 1);
  // `<b>Due</b>: 7.50`
  if (rest[0]) rest[0] = { ...rest[0], text: rest[0].text.replace(COLON_AT_START, ' ') };
  return rest;
}

/** `<span class="d-none">1625590800</span>7/6/2021`, as pages wrote before there were data attributes. */
export function hiddenKey(parts: Part[]): string | undefined {
  const first = parts.find((part) => !isBlank(part) && part.role !== 'icon' && part.role !== 'image');
  if (!first || first.role === 'text') return undefined;
  const key = first.text.trim();
  if (first.role === 'invisible' || first.role === 'spoken') {
    // `<span class="sr-only">4 stars</span>` and the like are sentences.
    return NUMERIC_KEY.test(key) ? key : undefined;
  }
  return first.role === 'hidden' && isKeyElement(first.element) ? key : undefined;
}

function isKeyElement(element: Element): boolean {
  if (SHOWN_AT_TIMES.test(element.getAttribute('class') ?? '')) return false;
  if (element.matches('a,button,ul,ol,form,label')) return false;
  return element.localName === 'span' || (!element.firstElementChild && hasWords(element.textContent));
}
