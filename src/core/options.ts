import type { Labels } from './labels.js';
import { type RangeOptions, rangeRules } from './page-range.js';
import type { PagerItem } from './pager-items.js';
import { flag, object, oneOf, type Rules, text, toList, when, word } from './rules.js';
import { config } from './shared.js';
import { skins } from './skins.js';
import { toWhole } from './text.js';

/** The signs that can be replaced. */
export type IndicatorName = 'first' | 'prev' | 'next' | 'last' | 'gap' | 'asc' | 'desc' | 'unsorted';

/** Draws a pager's list of links. It returns a Lit template. */
export type View = (items: PagerItem[]) => unknown;

/** The words and signs of any element. */
export interface Wording {
  /** Replaces any text that is shown or spoken. An attribute holds it as JSON. */
  labels?: Labels;
  /** The signs on links and headers. A string is text; a template is markup, such as an icon. */
  indicators?: Partial<Record<IndicatorName, unknown>>;
}

/** How a pager looks. */
export interface PagerOptions extends RangeOptions {
  /** Shows links to the first and last page. */
  firstLast?: boolean;
  /** Leaves out Previous and Next. */
  noPrevNext?: boolean;
  /** Shows "21–30 of 390". `pages` shows "Page 3 of 39", and `rows pages` both. */
  summary?: boolean | string;
  /** Offers these page sizes, as in `10 25 50`. */
  pageSizes?: string | number[];
  /** Shows a box to type a page number in. */
  jump?: boolean;
  /** The accessible name of the `nav`. @default Pagination */
  label?: string;
  /** `bootstrap3`, `bootstrap4`, `bootstrap5`, a name from `configure({ views })`, or a function of the items. */
  view?: string | View;
  /** Text of the link to the first page. @default « */
  firstIndicator?: string;
  /** Text of the link to the page before. @default ‹ */
  prevIndicator?: string;
  /** Text of the link to the next page. @default › */
  nextIndicator?: string;
  /** Text of the link to the last page. @default » */
  lastIndicator?: string;
  /** Text of a gap. @default … */
  gapIndicator?: string;
}

/** How a sortable header looks and turns. */
export interface HeaderOptions {
  /** The direction of the first click. @default asc */
  initialDirection?: 'asc' | 'desc';
  /** A third click returns to the default order. */
  clearable?: boolean;
  /** Shown while sorted ascending. @default ▲ */
  ascIndicator?: string;
  /** Shown while sorted descending. @default ▼ */
  descIndicator?: string;
  /** Shown while not sorted. @default ⇅ */
  unsortedIndicator?: string;
}

export const wordingRules: Rules<Wording> = { labels: object, indicators: object };

export const pagerRules: Rules<PagerOptions> = {
  ...rangeRules,
  firstLast: flag,
  noPrevNext: flag,
  summary: when('rows, pages or both', (value) => /^(true|false|(\s*(rows|pages))*\s*)$/.test(String(value))),
  pageSizes: [
    'whole numbers such as 10 25 50',
    (value) => (toList(value)[0] && toList(value).every(toWhole) ? toList(value).map(Number) : undefined),
  ],
  jump: flag,
  label: word,
  view: when(
    `a function, a configured view or one of ${Object.keys(skins).join(', ')}`,
    (value) => typeof value === 'function' || Object.hasOwn({ ...skins, ...config.views! }, value as string),
  ),
  firstIndicator: text,
  prevIndicator: text,
  nextIndicator: text,
  lastIndicator: text,
  gapIndicator: text,
};

export const headerRules: Rules<HeaderOptions> = {
  initialDirection: oneOf('asc, desc', 'asc'),
  clearable: flag,
  ascIndicator: text,
  descIndicator: text,
  unsortedIndicator: text,
};
