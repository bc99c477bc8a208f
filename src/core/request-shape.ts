// The keys of a dialect that shape only requests to an API. The page's own URL never reads them.
import type { Condition, FieldType, FilterKind } from './conditions.js';
import type { ListState } from './types.js';

/** The header of one of a table's columns. */
export interface ApiHeader {
  field: string;
  cell: HTMLElement;
}

/** What one request to an API asks for. */
export interface ApiQuestion {
  /** The page, size, sort, search and filters to ask for. */
  state: ListState;
  /** The filters, each with its field and kind. */
  conditions: Condition[];
  /** The fields of the table's columns, in the order shown. */
  columns: string[];
  /** The header cells of the columns. A table that makes its own has none until its first rows come. */
  headers?: ApiHeader[];
  /** The table's `search-fields`. */
  searchFields?: string[];
  /** How many values a row has, once a reply has shown that the rows are arrays. */
  arrayLength?: number;
}

/** How text is put in quotes. */
export interface Quoting {
  /** Goes before and after the text. */
  mark: string;
  /** What stands for a character between the marks, as in `{ "'": "''" }`. */
  escapes: Record<string, string>;
  /** The types whose values take no quotes. A value that is not of its field's type still takes them. */
  bare?: FieldType[];
  /** One word of letters and digits takes no quotes. */
  bareWords?: boolean;
}

/** One way to spell a filter. */
export interface Term {
  /**
   * `name=value`, or several parted by `&`. Under `expression` it is one test, such as `{field} ge {value}`.
   *
   * - `{field}` is the field, with `nest` for each dot.
   * - `{value}` is one value. The term is repeated for each, and `{index}` counts them from 0.
   * - `{values}` is all the values, parted by `separator`. A value that holds the separator needs `quoting`.
   */
  template: string;
  /** Parts the items of `{values}`. @default , */
  separator?: string;
  /** The characters that get a backslash before them, as `\%_` must in a LIKE pattern. Quoting comes after. */
  escaped?: string;
  /** Values are put in lower case. */
  lowerCase?: boolean;
  /** How this term quotes its values, in place of the dialect's way. */
  quoting?: Quoting;
  /** A regular expression for the values that this term cannot say. */
  refuses?: string;
}

/** A template or a term. Of several, the first that can say the values is used. If none can, the load fails. */
export type Spelling = string | Term | (string | Term)[];

/**
 * A `Spelling` under each of the keys `contains`, `equals`, `oneOf`, `atLeast` and `atMost` that the back end supports.
 * A filter of another kind fails the load, with a message.
 */
export interface KindSpellings extends Partial<Record<FilterKind, Spelling>> {
  /**
   * Spellings for a value that is a day, a week or a month, which take in the whole of it where a field has times too.
   * `{value}` is its first day and `{lastDay}` its last. `{dayBefore}` and `{dayAfter}` lie just outside it.
   */
  days?: Partial<Record<'equals' | 'atLeast' | 'atMost', Spelling>>;
}

/** How an API spells filters. `oneOf` with one value is sent as `equals`. */
export interface FilterSpellings extends KindSpellings {
  /** Puts all the filters in the one parameter `param`, joined by `and` and `or`. What `src` has there is kept. */
  expression?: {
    param: string;
    /** Joins the filters, with any spaces that it needs: ` and `. */
    and: string;
    /** Joins the repeats of a term that has `{value}`. They are put in parentheses. */
    or: string;
  };
  /** How values are quoted. An expression needs it. */
  quoting?: Quoting;
  /** What `{field}` has for the dot of a nested field, where that is not the dialect's `nest`: `][`. */
  nest?: string;
  /** A regular expression for the values that no term can say. */
  refuses?: string;
  /** Gives the text to send for a value that the server would misread. It throws for one that cannot be sent. */
  rewrite?: (value: string, condition: Condition) => string;
  /** A regular expression for the names that are in the server's spelling already. They are sent as they are. */
  native?: string;
  /** Fields with spellings of their own, in place of the general ones. */
  fields?: Record<string, KindSpellings>;
}

export interface RequestShape {
  /** Sent only to an API of the page's own origin. To any other, they would cost a CORS preflight. */
  sameOriginHeaders?: Record<string, string>;
  /** How each kind of filter is spelled. Without it, every filter is sent under its own name, by `filterParam`. */
  filters?: FilterSpellings;
  /**
   * Templates of a sort term that is a parameter of its own, such as `order[{field}]=asc` or
   * `sort[{index}]={field}:asc`. Requests use them in place of `sortParam`.
   */
  sortTerms?: { asc: string; desc: string };
  /** The names that the API sorts by, for fields that have others in its rows. */
  sortAs?: Record<string, string>;
  /**
   * The app names the search and the size, as it does with Ransack. Requests follow `size-param`, and a `search-param`
   * that is a condition, such as `q[title_cont]`.
   */
  ransackNames?: boolean;
  /** A search is sent as its words and phrases, each in double quotes, with this between them. */
  wordSeparator?: string;
  /**
   * Gives more parameters, for what the other keys cannot say. It answers for the filters unless there is `filters`,
   * and for the sort or the search where `sortParam` or `searchParam` is empty. It throws for what it cannot say.
   */
  request?: (question: ApiQuestion) => Iterable<[name: string, value: string]>;
}
