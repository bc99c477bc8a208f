// What an `<x-selection>` has put into a form.
import { toWhole } from '../core/text.js';
import { toUrl } from '../core/url.js';
import { type QueryOptions, readQuery, type RowsQuery } from './query.js';

/** The options of `readSelection`. */
export interface SelectionOptions extends QueryOptions {
  /** The selection's `name`. @default id */
  name?: string;
  /** The selection's `all-name`. @default matching */
  allName?: string;
}

/** The rows that a reader has selected: those with one of the `values`, or else those that `matching` finds. */
export interface SubmittedSelection {
  /** The values of the ticked rows, each once. There are none beside `matching`. */
  values: string[];
  /** The search and filters under which the reader pressed "Select all". */
  matching?: RowsQuery;
  /** The values of the rows that `matching` is to leave out. */
  except: string[];
  /**
   * How many rows the reader saw selected. Act only on so many. It is `NaN`, which equals no number, where `matching`
   * came with no count.
   */
  count: number;
}

/** Reads a submitted form, or its body as text. All the values in the result are a user's text. */
export function readSelection(
  form: FormData | URLSearchParams | string,
  options: SelectionOptions = {},
): SubmittedSelection {
  const { name = 'id', allName = 'matching' } = options;
  const fields = typeof form === 'string' ? new URLSearchParams(form) : form;
  if (typeof fields?.getAll !== 'function') {
    throw new TypeError('x-pager: readSelection takes a FormData, a URLSearchParams or the body as text.');
  }
  const textsOf = (field: string): string[] => [
    ...new Set([...fields.getAll(field)].filter((value) => typeof value === 'string')),
  ];

  const [query] = textsOf(allName);
  if (query === undefined) {
    const values = textsOf(name).filter(Boolean);
    return { values, except: [], count: values.length };
  }
  // Set as a query, the text can name no path, host or hash.
  const url = Object.assign(toUrl('/'), { search: query });
  return {
    values: [],
    matching: readQuery(url, { ...options, urlPart: 'query' }),
    except: textsOf(`${allName}_except`),
    count: toWhole(textsOf(`${allName}_count`)[0]) ?? NaN,
  };
}
