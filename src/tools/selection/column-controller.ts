import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Localizer } from '../../core/localizer.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import type { Census } from './census.js';
import { adoptedCheckboxes, type Checkboxes, drawnCheckboxes } from './checkboxes.js';
import { findColumn, holdsData, removeSortLink, type SelectionColumn } from './find-column.js';
import { columnOf } from './grid.js';
import { LocalCensus } from './local-census.js';
import { Presets } from './presets.js';
import { nameBox } from './row-names.js';
import type { Selected } from './selected.js';
import { ServerCensus } from './server-census.js';
import { listenToTicks, watchClicks } from './ticks.js';

type Host = ReactiveControllerHost & HTMLElement & { name?: string };

const NO_HEADER =
  'Over data, <x-selection> needs a column: put it in a <th data-field="id">, with the field that tells rows apart.';
const NO_BOXES =
  '<x-selection> found no checkboxes in its rows. Give each an <input type="checkbox" value="…">.';

/** A column of one table, for as long as its `inputs` hold. */
interface Binding {
  inputs: unknown[];
  table: XTable;
  checkboxes: Checkboxes;
  census: Census;
  listening: AbortController;
  isBeingClicked(box: Element): boolean;
}

/** Keeps a column's checkboxes and the selected values in step. */
export class ColumnController implements ReactiveController {
  readonly presets = new Presets();

  #host: Host;
  #selected: Selected;
  #table: () => XTable | undefined;
  #localizer: () => Localizer;
  #binding?: Binding;
  /** The boxes that were last painted off the page too. */
  #painted?: HTMLInputElement[];

  constructor(host: Host, selected: Selected, table: () => XTable | undefined, localizer: () => Localizer) {
    this.#host = host;
    this.#selected = selected;
    this.#table = table;
    this.#localizer = localizer;
    host.addController(this);
  }

  get census(): Census | undefined {
    return this.#binding?.census;
  }

  /** The values of the rows on screen that can be selected, in the order shown. */
  get pageValues(): string[] {
    const checkboxes = this.#binding?.checkboxes;
    const enabled = checkboxes?.onPage().filter((box) => !box.disabled) ?? [];
    return enabled.map((box) => checkboxes!.valueOfBox(box)).filter(Boolean);
  }

  hostDisconnected(): void {
    this.#unbind();
  }

  hostUpdate(): void {
    this.#bind();
    if (!this.#binding) return;
    const { table, census, checkboxes } = this.#binding;
    census.update();
    if (census.boxes !== this.#painted) this.paint();

    const boxes = checkboxes.onPage();
    const { label } = this.#localizer();
    for (const box of boxes) {
      const value = checkboxes.valueOfBox(box);
      if (checkboxes.field) Object.assign(box, { value, disabled: !value });
      if (!value && (checkboxes.field || !box.disabled)) warn(this.#host, checkboxes.noValueMessage);
      nameBox(box, (text) => label('selectRow', { text }));
      this.#paintBox(box, checkboxes);
    }
    const hasNone = table.hasAllRows && census.matches && census.boxes.length === 0 && !checkboxes.field;
    // A lone row may be a placeholder.
    if (hasNone && table.pageRows.length > 1) warn(this.#host, NO_BOXES);
  }

  /** Ticks the boxes of the selected values. Those of markup are in the form on every page, so they cannot wait. */
  paint(): void {
    if (!this.#binding) return;
    const { census, checkboxes } = this.#binding;
    for (const box of checkboxes.field ? checkboxes.onPage() : census.boxes) this.#paintBox(box, checkboxes);
    this.#painted = census.boxes;
  }

  #paintBox(box: HTMLInputElement, checkboxes: Checkboxes): void {
    if (this.#binding?.isBeingClicked(box)) return;
    const value = checkboxes.valueOfBox(box);
    // The author's tick stays in a box that is disabled, or that the census has yet to meet.
    const isAuthors = !checkboxes.field && (box.disabled || (value && !this.presets.hasMet(value)));
    if (!isAuthors) box.checked = this.#selected.values.has(value);
  }

  #bind(): void {
    const table = this.#table();
    if (!table || !this.#host.isConnected) return this.#unbind();
    const column = findColumn(this.#host, table, this.#host.name);
    const { header, field } = column;
    const inputs = [table, table.hasAllRows, holdsData(table), header, header && columnOf(header), field];
    if (this.#binding?.inputs.every((input, at) => input === inputs[at])) return;

    this.#unbind();
    if (field || !holdsData(table)) this.#binding = this.#createBinding(table, column, inputs);
    // While the page is parsed, the header may be yet to come.
    else if (document.readyState !== 'loading') warn(this.#host, NO_HEADER);
  }

  #createBinding(table: XTable, { header, field }: SelectionColumn, inputs: unknown[]): Binding {
    const host = this.#host;
    const selected = this.#selected;
    if (field) removeSortLink(header!);
    const checkboxes = field ? drawnCheckboxes(table, header!, field) : adoptedCheckboxes(table, header);
    const census = new (table.hasAllRows ? LocalCensus : ServerCensus)({
      table,
      checkboxes,
      selected,
      presets: this.presets,
      onNews: () => host.requestUpdate(),
      onMissingValue: () => warn(host, checkboxes.noValueMessage),
    });
    const listening = new AbortController();
    const { signal } = listening;
    listenToTicks({ table, checkboxes, census, selected }, signal);
    // For the printer, the table draws other rows with no update.
    for (const type of ['beforeprint', 'afterprint'])
      addEventListener(type, () => host.requestUpdate(), { signal });
    return { inputs, table, checkboxes, census, listening, isBeingClicked: watchClicks(table, signal) };
  }

  #unbind(): void {
    this.#binding?.listening.abort();
    this.#binding?.census.stop();
    this.#binding?.checkboxes.release();
    this.#binding = undefined;
  }
}
