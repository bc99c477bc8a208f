import { attempt } from './attempt.js';
import { memo } from './memo.js';

/** What a label can speak of. */
export interface LabelValues {
  /** The page number. */
  page?: number;
  /** The number of pages. */
  pages?: number;
  /** The number of the first row shown. */
  from?: number;
  /** The number of the last row shown. */
  to?: number;
  /** The number of rows that the label counts. */
  total?: number;
  /** The name of the column. */
  column?: string;
  /** How many selected rows a search or a filter leaves out. */
  hidden?: number;
  /** A cell's or an option's own text. */
  text?: string;
}

/** Text with `{page}` places; a function of the same values; or one text for each plural form of `total`. */
export type Label =
  | string
  | ((values: Required<LabelValues>) => string)
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

export const english = {
  nav: 'Pagination',
  first: 'First',
  prev: 'Previous',
  next: 'Next',
  last: 'Last',
  page: 'Page {page}',
  pageOf: 'Page {page} of {pages}',
  pageChanged: 'Page changed',
  compact: '{page} / {pages}',
  rows: '{from}–{to}',
  rowsOf: '{from}–{to} of {total}',
  noRows: '0 of {total}',
  results: { one: '{total} result', other: '{total} results' },
  search: 'Search',
  size: 'Rows per page',
  jump: 'Go to page',
  sortAsc: 'Sort ascending',
  sortDesc: 'Sort descending',
  sortNone: 'Clear sort',
  sortedAsc: 'Sorted by {column}, ascending',
  sortedDesc: 'Sorted by {column}, descending',
  sortedNone: 'Sort cleared',
  column: 'Column {column}',
  loading: 'Loading…',
  empty: 'No results',
  error: 'Could not load the rows.',
  retry: 'Retry',
  more: 'Show more',
  all: 'All',
  selectPage: 'Select the rows on this page',
  selectRow: 'Select {text}',
  selectAll: 'Select all {total}',
  selectMatching: 'Select all matching rows',
  selected: '{total} selected',
  selectedHidden: '{total} selected, {hidden} hidden by the filter',
  selectedMaybeHidden: '{total} selected, some may be hidden by the filter',
  selectedMatching: 'All matching rows selected',
  selectedExcept: 'All matching rows selected, except {total}',
  clearSelection: 'Clear selection',
  export: 'Export CSV',
  exporting: 'Exporting…',
  exported: 'Rows exported: {total}',
  exportError: 'Could not export the rows.',
  noSelection: 'No rows are selected. Select some first.',
  cancel: 'Cancel',
  totalStray: 'No figure, since “{text}” is not a number.',
  totalMixed: 'No figure, since the units differ: {text}',
  totalPartial: 'No figure, since the other rows are on the server.',
  tooManyOptions: 'There are too many values to list.',
  noOptions: 'The values cannot be listed.',
} satisfies Record<string, Label>;

/** The names of the texts that are shown or spoken. */
export type LabelName = keyof typeof english;
/** Texts by label name. One that is left out comes from the language. */
export type Labels = Partial<Record<LabelName, Label>>;

/** A tag that `Intl` accepts. `en_US` is mended; junk and no tag give English. */
export const validLang = (lang?: string | null): string =>
  attempt(() => Intl.getCanonicalLocales((lang ?? '').replaceAll('_', '-'))[0]) ?? 'en';

/** On a server, each request may name another language. */
const MOST_LANGUAGES = 100;

const numberFormat = memo(
  (lang: string) => memo((useGrouping: boolean) => new Intl.NumberFormat(lang, { useGrouping })),
  MOST_LANGUAGES,
);

function formatWhole(number: number, lang: string, useGrouping: boolean): string {
  // The first `Intl.NumberFormat` of a page takes longer than all the rest of the start, so English goes without.
  const isPlainEnglish = /^en(-US|-GB)?$/.test(lang);
  if (!isPlainEnglish) return numberFormat(lang)(useGrouping).format(number);
  return useGrouping ? String(number).replace(/\B(?=(\d{3})+$)/g, ',') : String(number);
}

/** Page numbers have no groups unless asked, so that they read as they do in the URL. */
export const pageNumber = (page: number, lang: string, groupDigits = false): string =>
  formatWhole(page, lang, groupDigits);

/** The tags to look a language up by: `zh-TW` gives `zh-TW`, `zh-Hant` and `zh`. */
const tagsFor = memo((lang: string): string[] => {
  const { language, script } = new Intl.Locale(lang).maximize();
  return [lang, `${language}-${script}`, language];
}, MOST_LANGUAGES);

/** The loaded labels that are nearest to a language. */
export function localeFor(lang: string, locales?: Record<string, Labels>): Labels | undefined {
  if (!locales) return undefined;
  return tagsFor(lang)
    .map((tag) => locales[tag])
    .find(Boolean);
}

/** `fillLabel('Page {page}', { page: 3 }, 'en')` gives "Page 3". */
export function fillLabel(label: Label, values: LabelValues, lang: string, groupDigits = false): string {
  if (typeof label === 'function') return label(values as Required<LabelValues>);
  if (typeof label === 'object') {
    const form = new Intl.PluralRules(lang).select(values.total ?? NaN);
    return fillLabel(String(label[form] ?? label.other), values, lang, groupDigits);
  }
  return String(label).replace(/{(\w+)}/g, (place, key: keyof LabelValues) => {
    const value = values[key] ?? place;
    if (typeof value === 'string') return value;
    return key.includes('page') ? pageNumber(value, lang, groupDigits) : formatWhole(value, lang, true);
  });
}
