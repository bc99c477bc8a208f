// What each `<select data-options>` of a filter is to list.
import { isParsing } from '../../browser/tree.js';
import { derived } from '../../core/derived.js';
import type { LabelName } from '../../core/labels.js';
import { weakMemo } from '../../core/memo.js';
import { readState } from '../../core/read-state.js';
import { stateUrl } from '../../core/state-url.js';
import { warn } from '../../core/warn.js';
import { LocalizeController } from '../../elements/controllers/localize-controller.js';
import type { XFilter } from '../../elements/filter/filter.js';
import type { XTable } from '../../elements/table/table.js';
import { comparable } from '../../rows/filters.js';
import { optionFor } from '../../rows/row-options.js';
import { NEEDS_TABLE, tableOf } from '../shared/table.js';
import { type Choice, choicesOf, MOST_CHOICES } from './choices.js';
import { authorsOptions, drawNote, drawOptions, type Entry, removeStrayNotes, SELECT } from './draw.js';
import { serverChoices } from './server-choices.js';

/** A column's choices, or the label that says why there are none. */
interface Listing {
  choices: Choice[];
  /** The table that they were read from. */
  table?: XTable;
  message?: LabelName;
  /** The options as they were last counted, and all that the counts depend on. */
  counted?: { key: string; entries: Entry[] };
}

/** The value of the option that holds a message. It cannot be chosen. */
const MESSAGE = ' ';
const WAY_OUT = 'Write the options yourself, or use a text box.';
const ON_SERVER =
  'A server pages this list, so its values are not known. Have it send them, and set data-options-path.';
const HOLDS_COMMA =
  'The dialect parts values by commas, so a value that holds one cannot be chosen. Use another dialect.';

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
function withChosen(
  choices: Choice[],
  chosen: string[],
  authors: HTMLOptionElement[],
  keyOf: (value: string) => string,
): Choice[] {
  const taken = new Set(authors.map(({ value }) => keyOf(value)));
  const spellings = new Map(chosen.map((value) => [keyOf(value), value]));
  const listed = choices
    .filter(({ value }) => !taken.has(keyOf(value)))
    .map((choice) => ({ ...choice, value: spellings.get(keyOf(choice.value)) ?? choice.value }));
  const offered = new Set([...authors, ...listed].map(({ value }) => value));
  const missing = [...new Set(chosen)].filter((value) => value.trim() && !offered.has(value));
  return [...listed, ...missing.map((value) => ({ value, label: value }))];
}

/** Makes the function that brings one select up to date. */
function refresherOf(
  select: HTMLSelectElement,
  filter: XFilter,
  localize: LocalizeController,
): () => Promise<void> {
  let table: XTable | undefined;
  let field = '';
  let path: string | undefined;
  /** What the last reply listed. It stays when a load fails, so that the reader can choose again. */
  let sent: Choice[] = [];
  const currentListing = derived(
    () => [table, field, path, table?.hasAllRows, table?.rowsVersion, table?.reply, table?.error],
    list,
  );

  const report = (cause: string): void =>
    warn(select, `<select name="${select.name}" data-options>: ${cause}`);

  function refuse(cause: string, message: LabelName = 'noOptions'): Listing {
    report(cause);
    return { choices: [], message };
  }

  async function list(): Promise<Listing> {
    if (!field) return refuse('Its name must be a field of the table.');
    if (!table) return refuse(`Its <x-filter> ${NEEDS_TABLE}`);
    if (!table.hasAllRows && !path) return refuse(`${ON_SERVER} ${WAY_OUT}`);
    if (table.rowsVersion === 0 || table.error) return { choices: sent };
    try {
      const choices = path ? serverChoices(table, field, path) : await choicesOf(table, field);
      if (choices && path) return { choices: (sent = choices) };
      if (choices) return { choices, table };
      return refuse(`The column has over ${MOST_CHOICES} different values. ${WAY_OUT}`, 'tooManyOptions');
    } catch (error) {
      return refuse((error as Error).message);
    }
  }

  function entryOf({ value, label, count }: Choice, numbers: Intl.NumberFormat): Entry {
    const isDisabled = !fitsUrl(value, field, filter);
    if (isDisabled) report(HOLDS_COMMA);
    return { value, text: count === undefined ? label : `${label} (${numbers.format(count)})`, isDisabled };
  }

  /** A choice in this select leaves its own counts as they are. */
  function entriesOf(choices: Choice[], listing: Listing): Entry[] {
    const numbers = new Intl.NumberFormat(localize.lang);
    if (!listing.table) return choices.map((choice) => entryOf(choice, numbers));
    const { search, filters } = listing.table.state;
    const values = choices.map(({ value }) => value);
    const key = JSON.stringify([search, { ...filters, [field]: undefined }, values, localize.lang]);
    if (listing.counted?.key === key) return listing.counted.entries;

    const counts = listing.table.countMatches(field, values);
    const entries = choices.map((choice, at) => entryOf({ ...choice, count: counts[at] }, numbers));
    listing.counted = { key, entries };
    return entries;
  }

  function draw(listing: Listing): void {
    const { label } = localize.localizer;
    const chosen = optionFor(filter.state.filters, field) ?? [];
    const authors = authorsOptions(select);
    // To a server, `Open` and `open` may be two values.
    const choices = withChosen(listing.choices, chosen, authors, path ? String : comparable);
    const entries = [...entriesOf(choices, listing)];
    const note = listing.message && label(listing.message);

    const hasAny = authors.some(({ value, disabled }) => value === '' && !disabled);
    if (!hasAny && !select.multiple) entries.unshift({ value: '', text: label('all') });
    if (note) entries.push({ value: MESSAGE, text: note, isDisabled: true });
    drawOptions(select, entries, chosen);
    drawNote(select, note);
  }

  let turns = 0;
  return async () => {
    const turn = ++turns;
    table = tableOf(filter, filter.for);
    field = filter.fieldOf(select.name) ?? '';
    path = select.dataset.optionsPath;
    await table?.updateComplete;
    // While other rows load, the options of the last ones stay.
    if (turn !== turns || (table?.hasAllRows && table.loading && table.rowsVersion > 0)) return;
    const listing = await currentListing();
    if (turn === turns) draw(listing);
  };
}

/** Fills a filter's selects at each update, which comes when its form, its URL or its table's rows change. */
export function fillOptions(filter: XFilter): void {
  const localize = new LocalizeController(filter, () => [filter, tableOf(filter, filter.for)]);
  const refresherFor = weakMemo((select: HTMLSelectElement) => refresherOf(select, filter, localize));
  filter.addController({
    hostUpdated() {
      // The author's own options may still be on their way.
      if (!filter.isConnected || isParsing()) return;
      removeStrayNotes(filter);
      for (const select of filter.querySelectorAll<HTMLSelectElement>(SELECT)) void refresherFor(select)();
    },
  });
}
