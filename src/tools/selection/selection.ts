import { type CSSResultGroup, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { announce } from '../../browser/live-region.js';
import { isParsing } from '../../browser/tree.js';
import { derived } from '../../core/derived.js';
import { sameItems } from '../../core/equal.js';
import { toError } from '../../core/errors.js';
import { isFiltered } from '../../core/is-filtered.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import { onEnd, Scope } from '../shared/scope.js';
import { matchingInputs, matchingQuery } from '../shared/server-url.js';
import { filterKey, holdsData, NEEDS_SERVER } from '../shared/table.js';
import { ToolElement } from '../shared/tool-element.js';
import { placeBar } from './bar.js';
import { bindColumn, type Binding, findColumn } from './column.js';
import { addMatching, addValues, formOf, type MatchingSelection } from './form.js';
import type { Matches } from './selectable-rows.js';
import { Selected } from './selected.js';
import { styles } from './styles.js';

/** The selected values changed: by a tick, by script, or because their rows have gone. */
export type SelectionChangeEvent = CustomEvent<{ values: string[]; matching?: MatchingSelection }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'selection-change': SelectionChangeEvent;
  }
}

/**
 * Makes its header's column one of checkboxes, and submits the selected rows' values with the form around it.
 *
 * @fires selection-change - The selected values changed. `detail.values` holds them, or under `all-name`, `detail.matching`.
 * @csspart checkbox - The checkbox that ticks the page.
 * @csspart bar - The box of the count and the buttons. It shows while any row is selected.
 * @csspart count - How many rows are selected, and how many of them a filter hides.
 * @csspart all - The button that selects all the matching rows.
 * @csspart clear - The button that clears the selection.
 * @csspart error - Why all the matching rows could not be selected.
 */
export class XSelection extends ToolElement {
  static override styles: CSSResultGroup = styles;

  /** The name under which the form submits the values. Over markup, it is by default that of the checkboxes. */
  @property() name?: string;

  /** Over a server, "Select all" asks for no rows. The form gets the search and filters under this name, in place of values. */
  @property({ attribute: 'all-name' }) allName?: string;

  /** The `id` of the form, where the selection is not inside it. */
  @property() form?: string;

  #selected: Selected = new Selected(() => this.#handleChange());
  #binding?: Binding;
  #placeBar?: () => void;
  /** The request to select all the matching rows: it is running, or has failed. */
  #selectAll?: 'running' | Error;
  #scopes = { column: new Scope(), form: new Scope(), bar: new Scope(), selectAll: new Scope() };
  /** How many selected values are not known to match. To count them goes through the whole selection. */
  #outside = derived(
    () => [this.#selected.revision, this.#matches?.values, this.#matches?.values.size],
    () => this.#selected.countOutside(this.#matches!.values),
  );
  /** The figures that a screen reader last heard. */
  #spoken = '0 0';

  constructor() {
    super();
    this.addController({
      hostConnected: () => this.#joinForm(),
      hostUpdate: () => {
        this.#bind();
        this.#checkMatching();
        this.#binding?.update(this.localizer);
        this.#scopes.selectAll.renew(this.#selectAllKey);
      },
      hostUpdated: () => {
        this.#joinForm();
        this.#followBar();
        this.#showPageState();
        this.#announceCount();
      },
      hostDisconnected: () => Object.values(this.#scopes).forEach((scope) => scope.end()),
    });
  }

  /** The values of the selected rows, each once, in the order of their selection. Set it to select those rows. */
  @property({ attribute: false })
  set values(values: readonly (string | number)[] | null | undefined) {
    if (values != null && !Array.isArray(values)) {
      warn(this, `values must be an array; got ${typeof values}. The selection stays as it is.`);
      return;
    }
    const texts = (values ?? []).map((value) => String(value ?? ''));
    this.#selected.replace(texts.filter(Boolean));
    this.#binding?.rows.checkValues?.();
  }

  get values(): string[] {
    return [...this.#selected.values];
  }

  /** What "Select all" has selected under `all-name`. While there is one, `values` is empty. */
  get matching(): MatchingSelection | undefined {
    const { all } = this.#selected;
    return all && { query: all.query, except: [...all.except], count: this.#count };
  }

  /** Unticks every row, on every page. */
  clear(): void {
    this.#selected.replace([]);
  }

  /** The selected rows in the present order, also those that a filter hides. From a server it may walk the pages. */
  async selectedRows<Row = unknown>({ signal }: { signal?: AbortSignal } = {}): Promise<Row[]> {
    await this.updateComplete;
    signal?.throwIfAborted();
    if (this.#selected.isEmpty) return [];
    return ((await this.#binding?.rows.selectedRows(signal)) ?? []) as Row[];
  }

  protected override render(): unknown {
    return html`<input
        type="checkbox"
        part="checkbox"
        aria-label=${this.localizer.label('selectPage')}
        @change=${this.#handlePageTick}
      />${this.#selected.isEmpty ? nothing : this.#renderBar()}`;
  }

  /** The values of the rows on screen that can be selected, in the order shown. */
  get #pageValues(): string[] {
    const checkboxes = this.#binding?.checkboxes;
    return checkboxes?.valuesOfBoxes(checkboxes.onPage()) ?? [];
  }

  /** How much of the page is ticked. A page with no row to tick has no state. */
  get #pageState(): 'none' | 'some' | 'all' | undefined {
    const pageValues = this.#pageValues;
    const ticked = pageValues.filter((value) => this.#selected.has(value)).length;
    if (pageValues.length === 0) return undefined;
    if (ticked === 0) return 'none';
    return ticked < pageValues.length ? 'some' : 'all';
  }

  get #matches(): Matches | undefined {
    return this.#binding?.rows.matches();
  }

  /** How many rows are selected. That of a query follows the server's total, and is missing without one. */
  get #count(): number | undefined {
    const { all, values } = this.#selected;
    if (!all) return values.size;
    const total = this.table?.matchCount;
    return total === undefined ? undefined : Math.max(0, total - all.except.size);
  }

  /** The table whose server is to get a query for "Select all". */
  get #queriedTable(): XTable | undefined {
    return this.allName && this.table?.hasAllRows === false ? this.table : undefined;
  }

  /** How many selected values the search and filters hide. Over a server, that may not be known. */
  get #hidden(): number | 'unknown' | undefined {
    const matches = this.#matches;
    if (!matches || !this.table) return undefined;
    if (!isFiltered(this.table.state) || this.#outside() === 0) return 0;
    return matches.isComplete ? this.#outside() : 'unknown';
  }

  /** There may be matching rows that are not selected. */
  get #hasMore(): boolean {
    const matches = this.#matches;
    if (!matches) return false;
    if (this.#selected.all) return this.#selected.all.except.size > 0;
    return !matches.isComplete || this.#selected.values.size - this.#outside() < matches.values.size;
  }

  get #countText(): string {
    const { label } = this.localizer;
    const total = this.#count;
    if (total === undefined) {
      const { size } = this.#selected.all!.except;
      return size > 0 ? label('selectedExcept', { total: size }) : label('selectedMatching');
    }
    const hidden = this.#hidden;
    if (hidden === 'unknown') return label('selectedMaybeHidden', { total });
    return hidden ? label('selectedHidden', { total, hidden }) : label('selected', { total });
  }

  #renderBar(): unknown {
    const { label } = this.localizer;
    const error = this.#selectAll instanceof Error && this.#selectAll;
    const isOffered = this.#selectAll === 'running' || (this.#pageState === 'all' && this.#hasMore);
    return html`<div part="bar">
      <span part="count">${this.#countText}</span>
      ${isOffered ? this.#renderOffer() : nothing}
      <button part="clear" @click=${() => this.#leaveBar(() => this.clear())}>
        ${label('clearSelection')}
      </button>
      ${error ? html`<span part="error" role="alert">${label('error')} ${error.message}</span>` : nothing}
    </div>`;
  }

  #renderOffer(): unknown {
    const { label } = this.localizer;
    const isRunning = this.#selectAll === 'running';
    const total =
      this.#matches?.isComplete && !this.#queriedTable ? this.#matches.values.size : this.table?.matchCount;
    const text = total === undefined ? label('selectMatching') : label('selectAll', { total });
    const run = (): void => void this.#selectMatches();
    return html`<button part="all" aria-disabled=${isRunning} @click=${() => this.#leaveBar(run)}>
        ${text}
      </button>
      ${isRunning ? html`<progress aria-label=${text}></progress>` : nothing}`;
  }

  /** The button that was pressed is about to go, and the focus must not go with it. */
  #leaveBar(act: () => void): void {
    if (this.shadowRoot?.activeElement)
      this.renderRoot.querySelector('input')?.focus({ preventScroll: true });
    act();
  }

  #bind(): void {
    const { table } = this;
    if (!table) return this.#scopes.column.end();
    const column = findColumn(this, table);
    // A table that has no column for it yet is looked at again once the page is parsed.
    const isWaiting = holdsData(table) && !column.header && isParsing();
    const inputs = [
      table,
      table.hasAllRows,
      holdsData(table),
      isWaiting,
      this.name,
      ...Object.values(column),
    ];
    const signal = this.#scopes.column.renew(...inputs);
    if (!signal) return;
    this.#binding = bindColumn(column, { host: this, table, selected: this.#selected, signal });
    onEnd(signal, () => (this.#binding = undefined));
  }

  #joinForm(): void {
    const form = this.isConnected ? formOf(this, this.table) : undefined;
    const signal = this.#scopes.form.renew(form);
    if (!signal || !form) return;
    const submit = (event: FormDataEvent): void => {
      this.#checkMatching();
      this.#binding?.paint();
      addValues(event, this, this.#binding?.checkboxes);
      addMatching(event.formData, this);
    };
    const reset = ({ target, defaultPrevented }: Event): unknown =>
      defaultPrevented || this.#reset(target === form);
    // First, so that the page's own listeners find the values there.
    form.addEventListener('formdata', submit, { signal, capture: true });
    // Last, so that the page's own listeners have had their chance to cancel.
    form.getRootNode().addEventListener('reset', reset, { signal });
  }

  #followBar(): void {
    const bar = this.renderRoot.querySelector<HTMLElement>('[part=bar]');
    const grid = this.isConnected ? this.closest('table') : null;
    const signal = this.#scopes.bar.renew(bar, grid);
    if (signal) this.#placeBar = bar && grid ? placeBar(this, bar, grid, signal) : undefined;
    this.#placeBar?.();
  }

  /** A query stands for the rows only until the table asks for others, or until none of them is left. */
  #checkMatching(): void {
    const { table, allName } = this;
    if (allName && table?.hasAllRows && table.matchCount) {
      warn(this, `all-name ${NEEDS_SERVER} The form gets each value, so remove it.`);
    }
    const { all } = this.#selected;
    if (!all || !table) return;
    if (!allName || this.#count === 0 || !sameItems(all.inputs, matchingInputs(table))) this.clear();
  }

  /** A request to select all holds only for the filter and the ticks that it was made under. */
  get #selectAllKey(): string {
    const { table } = this;
    return `${this.#selected.revision} ${table?.src} ${table && filterKey(table)}`;
  }

  async #selectMatches(): Promise<void> {
    if (this.#selectAll === 'running') return;
    const [key, scope] = [this.#selectAllKey, this.#scopes.selectAll];
    scope.end();
    const signal = scope.renew(key)!;
    onEnd(signal, () => (this.#selectAll = undefined));
    this.#selectAll = 'running';
    this.requestUpdate();
    try {
      const table = this.#queriedTable;
      if (table) return this.#selected.selectAll(matchingQuery(table), matchingInputs(table));
      const values = await this.#binding!.rows.matchingValues(signal);
      if (signal.aborted) return;
      scope.end();
      if (key === this.#selectAllKey) this.#selected.toggle(values, true);
    } catch (error) {
      if (!signal.aborted) this.#selectAll = toError(error);
    }
    this.requestUpdate();
  }

  /** The browser resets the boxes after the event. Those of another form then count as a script's ticks do. */
  #reset(isOwnForm: boolean): void {
    if (isOwnForm) {
      this.values = [...this.#selected.defaults];
      this.#binding?.ticks.forget();
    }
    setTimeout(() => (isOwnForm ? this.#binding?.overrule() : this.#binding?.paint()));
  }

  #handlePageTick({ target }: Event): void {
    this.#selected.toggle(this.#pageValues, (target as HTMLInputElement).checked);
    this.requestUpdate();
  }

  #handleChange(): void {
    this.#binding?.paint();
    this.requestUpdate();
    const { values, matching } = this;
    const detail = { values, ...(matching && { matching }) };
    this.dispatchEvent(new CustomEvent('selection-change', { detail, bubbles: true, composed: true }));
  }

  /** Not by a binding, which would miss a click that a listener has undone. */
  #showPageState(): void {
    const state = this.#pageState;
    const looks = { checked: state === 'all', indeterminate: state === 'some', disabled: !state };
    Object.assign(this.renderRoot.querySelector('input')!, looks);
  }

  #announceCount(): void {
    const { values, all } = this.#selected;
    const hidden = values.size === 0 ? 0 : this.#hidden;
    // A total that changes on the server is not the reader's doing.
    const figures = all ? `all but ${all.except.size}` : `${values.size} ${hidden}`;
    if (hidden === undefined || figures === this.#spoken) return;
    this.#spoken = figures;
    announce(this, this.#countText);
  }
}
