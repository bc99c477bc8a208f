import { ALL } from './all-rows.js';
import type { Labels } from './labels.js';
import { type RangeOptions, rangeRules } from './page-range.js';
import { flag, nonEmptyText, object, oneOf, type Rule, type Rules, text, toNames, when } from './rules.js';
import { config } from './shared.js';
import { skins } from './skins.js';
import { toWhole } from './text.js';
import type { PagerItem } from './types.js';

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
  /** Writes page numbers and sizes as the language writes a total: "13,524" in place of "13524". */
  groupDigits?: boolean;
}

/** How a pager looks. */
export interface PagerOptions extends RangeOptions {
  /** Shows links to the first and last page. */
  firstLast?: boolean;
  /** Leaves out Previous and Next. */
  noPrevNext?: boolean;
  /** Shows "21–30 of 390". `pages` shows "Page 3 of 39", and `rows pages` both. */
  summary?: boolean | string;
  /** Offers these page sizes, as in `10 25 all`. `all` is for up to 10,000 rows in the browser. */
  pageSizes?: string | (number | 'all')[];
  /** With `mode="more"`, follows the link as it scrolls into view. */
  autoLoad?: boolean;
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

export const wordingRules: Rules<Wording> = { labels: object, indicators: object, groupDigits: flag };

/** The developer's own view, given as a function or by its name in `configure({ views })`. */
export function customView(view: PagerOptions['view'] = 'default'): View | undefined {
  if (typeof view === 'function') return view;
  const views = (config.views ?? {}) as Record<string, View>;
  return Object.hasOwn(views, view) ? views[view] : undefined;
}

const viewRule = when(
  `a function, a configured view or one of ${Object.keys(skins).join(', ')}`,
  (view) => Object.hasOwn(skins, view as string) || customView(view as string) !== undefined,
);

const pageSizesRule: Rule = {
  allowed: 'whole numbers such as 10 25 50, or all',
  read(value) {
    const sizes = toNames(value).map((size) => (size === ALL ? ALL : toWhole(size)));
    return sizes.length > 0 && sizes.every(Boolean) ? sizes : undefined;
  },
};

export const pagerRules: Rules<PagerOptions> = {
  ...rangeRules,
  firstLast: flag,
  noPrevNext: flag,
  summary: when('rows, pages or both', (value) => /^(true|false|(\s*(rows|pages))*\s*)$/.test(String(value))),
  pageSizes: pageSizesRule,
  autoLoad: flag,
  jump: flag,
  label: nonEmptyText,
  view: viewRule,
  firstIndicator: text,
  prevIndicator: text,
  nextIndicator: text,
  lastIndicator: text,
  gapIndicator: text,
};

export const headerRules: Rules<HeaderOptions> = {
  initialDirection: oneOf(['asc', 'desc'], 'asc'),
  clearable: flag,
  ascIndicator: text,
  descIndicator: text,
  unsortedIndicator: text,
};
