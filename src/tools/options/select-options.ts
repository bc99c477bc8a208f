// What one `<select data-options>` is to list.
import type { LabelName } from '../../core/labels.js';
import type { Localizer } from '../../core/localizer.js';
import { readState } from '../../core/read-state.js';
import { stateUrl } from '../../core/state-url.js';
import { warn } from '../../core/warn.js';
import type { XFilter } from '../../elements/filter/filter.js';
import type { XTable } from '../../elements/table/table.js';
import { comparable } from '../../rows/filters.js';
import { tableOf } from '../shared/table-controller.js';
import { type Choice, choicesOf, MOST_CHOICES } from './choices.js';
import { authorsOptions, drawNote, drawOptions, type Entry } from './draw.js';

/** A column's choices, or the label that says why there are none. */
interface Listing {
  choices: Choice[];
  /** The table that they were read from. */
  table?: XTable;
  message?: LabelName;
}

/** The value of the option that holds a message. It cannot be chosen. */
const MESSAGE = ' ';
const WAY_OUT = 'Write the options yourself, or use a text box.';

/** Keeps the last result of some work, for as long as it is asked for with the same table and key. */
function latest<Result>(): (table: XTable, key: unknown[], work: () => Result) => Result {
  let last: { table: XTable; json: string; result: Result } | undefined;
  return (table, key, work) => {
    const json = JSON.stringify(key);
    if (last?.table !== table || last.json !== json) last = { table, json, result: work() };
    return last.result;
  };
}

/** Some dialects part a filter's values by commas, and cannot spell a value that holds one. */
function fitsUrl(value: string, field: string, { dialect }: XFilter): boolean {
  if (!value.includes(',')) return true;
  const settings = { dialect, filterFields: [field] };
  return (
    readState(stateUrl('/', { filters: { [field]: [value] } }, settings), settings).filters[field]?.[0] ===
    value
  );
}

/** Each of the URL's values needs an option in its own spelling, whether or not a row has it. */
function withChosen(choices: Choice[], chosen: string[], authors: string[]): Choice[] {
  const taken = new Set(authors.map(comparable));
  const spellings = new Map(chosen.map((value) => [comparable(value), value]));
  const listed = choices
    .filter(({ value }) => !taken.has(comparable(value)))
    .map(({ value, label }) => ({ label, value: spellings.get(comparable(value)) ?? value }));
  const offered = new Set([...authors, ...listed.map(({ value }) => value)]);
  const missing = [...new Set(chosen)].filter((value) => value.trim() && !offered.has(value));
  return [...listed, ...missing.map((value) => ({ value, label: value }))];
}

export class SelectOptions {
  #select: HTMLSelectElement;
  #filter: XFilter;
  #localizer: () => Localizer;
  #listing = latest<Promise<Listing>>();
  #entries = latest<Entry[]>();
  /** Counts the refreshes, so that only the latest draws. */
  #turn = 0;

  constructor(select: HTMLSelectElement, filter: XFilter, localizer: () => Localizer) {
    this.#select = select;
    this.#filter = filter;
    this.#localizer = localizer;
  }

  async refresh(): Promise<void> {
    const turn = ++this.#turn;
    const table = tableOf(this.#filter, this.#filter.for);
    const field = this.#filter.fieldOf(this.#select.name);
    await table?.updateComplete;
    // While other rows load, the options of the last ones stay.
    if (table?.hasAllRows && table.loading && table.rowsVersion > 0) return;
    const listing = await this.#list(table, field);
    if (turn === this.#turn) this.#draw(listing, field ?? '');
  }

  #draw({ choices, table, message }: Listing, field: string): void {
    const { label } = this.#localizer();
    const { filters } = this.#filter.state;
    const chosen = Object.hasOwn(filters, field) ? filters[field] : [];
    const authors = authorsOptions(this.#select);
    const listed = withChosen(
      choices,
      chosen,
      authors.map(({ value }) => value),
    );
    const entries: Entry[] = table
      ? [...this.#counted(listed, table, field)]
      : listed.map(({ value, label: text }) => ({ value, text }));

    const hasAny = authors.some(({ value, disabled }) => value === '' && !disabled);
    if (!hasAny && !this.#select.multiple) entries.unshift({ value: '', text: label('all') });
    if (message) entries.push({ value: MESSAGE, text: label(message), isDisabled: true });
    drawOptions(this.#select, entries, chosen);
    drawNote(this.#select, message && label(message));
  }

  async #list(table?: XTable, field?: string): Promise<Listing> {
    if (!field) return this.#refuse('noOptions', 'Its name must be a field of the table.');
    if (!table)
      return this.#refuse(
        'noOptions',
        'Its <x-filter> must be inside an <x-table>, or have the id of one in "for".',
      );
    if (!table.hasAllRows)
      return this.#refuse('noOptions', `A server pages this list, so its values are not known. ${WAY_OUT}`);
    if (table.rowsVersion === 0 || table.error) return { choices: [] };
    return this.#listing(table, [field, table.rowsVersion], () =>
      choicesOf(table, field).then(
        (choices) =>
          choices
            ? { choices, table }
            : this.#refuse(
                'tooManyOptions',
                `The column has over ${MOST_CHOICES} different values. ${WAY_OUT}`,
              ),
        (error: Error) => this.#refuse('noOptions', error.message),
      ),
    );
  }

  /** A choice in this select leaves its own counts as they are. */
  #counted(choices: Choice[], table: XTable, field: string): Entry[] {
    const { lang } = this.#localizer();
    const { search, filters } = table.state;
    const values = choices.map(({ value }) => value);
    const key = [field, table.rowsVersion, search, { ...filters, [field]: undefined }, values, lang];
    return this.#entries(table, key, () => {
      const counts = table.countMatches(field, values);
      const { format } = new Intl.NumberFormat(lang);
      return choices.map(({ value, label }, at) => {
        const isDisabled = !fitsUrl(value, field, this.#filter);
        if (isDisabled)
          this.#warn(
            'The dialect parts values by commas, so a value that holds one cannot be chosen. Use another dialect.',
          );
        return { value, text: `${label} (${format(counts[at])})`, isDisabled };
      });
    });
  }

  #refuse(message: LabelName, cause: string): Listing {
    this.#warn(cause);
    return { choices: [], message };
  }

  #warn(cause: string): void {
    warn(this.#select, `<select name="${this.#select.name}" data-options>: ${cause}`);
  }
}
