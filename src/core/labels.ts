import { attempt } from './attempt.js';
import { memo } from './memo.js';

/** What a label can speak of. */
export interface LabelValues {
  page?: number;
  pages?: number;
  from?: number;
  to?: number;
  total?: number;
  column?: string;
}

/** Text with `{page}` places; a function of the same values; or one text for each plural form of `total`. */
export type Label =
  | string
  | ((values: Required<LabelValues>) => string)
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

const english = {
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
  size: 'Rows per page',
  jump: 'Go to page',
  sortAsc: 'Sort ascending',
  sortDesc: 'Sort descending',
  sortNone: 'Clear sort',
  sortedAsc: 'Sorted by {column}, ascending',
  sortedDesc: 'Sorted by {column}, descending',
  sortedNone: 'Sort cleared',
  column: 'Column {column}',
  empty: 'No results',
  error: 'Could not load the rows.',
  retry: 'Retry',
} satisfies Record<string, Label>;

/** The names of the texts that are shown or spoken. */
export type LabelName = keyof typeof english;
/** Texts by label name. One that is left out comes from the language. */
export type Labels = Partial<Record<LabelName, Label>>;
export type Translate = (name: LabelName, values?: LabelValues) => string;

/** A tag that `Intl` accepts. `en_US` is mended; junk and no tag give English. */
export const validLang = (lang?: string | null): string =>
  attempt(() => Intl.getCanonicalLocales(lang!.replaceAll('_', '-'))[0]) ?? 'en';

const numberFormat = memo((lang: string) =>
  memo((useGrouping: boolean) => new Intl.NumberFormat(lang, { useGrouping })),
);

/** The first `Intl.NumberFormat` of a page takes longer than all the rest of the start, so plain English goes without. */
const formatNumber = (number: number, lang: string, useGrouping: boolean): string =>
  /^en(-US|-GB)?$/.test(lang)
    ? String(number).replace(/\B(?=(\d{3})+$)/g, useGrouping ? ',' : '')
    : numberFormat(lang)(useGrouping).format(number);

/** Page numbers have no groups, so that they read as they do in the URL. */
export const pageNumber = (page: number, lang: string): string => formatNumber(page, lang, false);

/** Looks each label up in the developer's own, then in the locale loaded for `lang`, then in English. */
export function translator(lang: string, own?: Labels, locales?: Record<string, Labels>): Translate {
  const { language = '', script } = locales ? new Intl.Locale(lang).maximize() : {};
  const locale = locales?.[lang] ?? locales?.[`${language}-${script}`] ?? locales?.[language];
  return (name, values = {}) => {
    const label: Label = own?.[name] ?? locale?.[name] ?? english[name];
    if (typeof label === 'function') return label(values as Required<LabelValues>);
    const text =
      typeof label === 'object'
        ? (label[new Intl.PluralRules(lang).select(values.total!)] ?? label.other)
        : label;
    return String(text).replace(/{(\w+)}/g, (place, key: keyof LabelValues) => {
      const value = values[key] ?? place;
      return typeof value === 'string' ? value : formatNumber(value, lang, !key.includes('page'));
    });
  };
}
