import { type CSSResultGroup, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { announce } from '../../browser/live-region.js';
import { derived } from '../../core/derived.js';
import { isFiltered } from '../../core/is-filtered.js';
import { warn } from '../../core/warn.js';
import { ToolElement } from '../shared/tool-element.js';
import { BarController } from './bar-controller.js';
import { ColumnController } from './column-controller.js';
import { FormController } from './form-controller.js';
import { SelectAllController } from './select-all.js';
import type { Matches } from './selectable-rows.js';
import { Selected } from './selected.js';
import { styles } from './styles.js';

/** The selected values changed: by a tick, by script, or because their rows have gone. */
export type SelectionChangeEvent = CustomEvent<{ values: string[] }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'selection-change': SelectionChangeEvent;
  }
}

/**
 * Makes its header's column one of checkboxes, and submits the selected rows' values with the form around it.
 *
 * @fires selection-change - The selected values changed. `detail.values` holds them.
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

  /** The `id` of the form, where the selection is not inside it. */
  @property() form?: string;

  #selected: Selected = new Selected(() => this.#handleChange());
  #column: ColumnController = new ColumnController(
    this,
    this.#selected,
    () => this.table,
    () => this.localizer,
  );
  #selectAll = new SelectAllController(this, this.#selected, () => this.table);
  /** How many selected values are not known to match. To count them goes through the whole selection. */
  #outside = derived(
    () => [this.#selected.revision, this.#matches?.values, this.#matches?.values.size],
    () => this.#selected.outside(this.#matches!.values).length,
  );
  /** The figures that a screen reader last heard. */
  #spoken = '0 0';

  constructor() {
    super();
    new FormController(this, {
      name: () => this.name || this.#column.binding?.checkboxes.name,
      boxes: () => this.#column.binding?.checkboxes.authored ?? [],
      values: () => {
        this.#column.paint();
        return this.#selected.values;
      },
      table: () => this.table,
      reset: (isOwnForm) => this.#reset(isOwnForm),
    });
    new BarController(this, () => this.renderRoot.querySelector('[part=bar]'));
    this.addController({ hostUpdated: () => this.#showPageState() });
    this.addController({ hostUpdated: () => this.#announceCount() });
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
    this.#column.binding?.rows.checkValues?.();
  }

  get values(): string[] {
    return [...this.#selected.values];
  }

  /** Unticks every row, on every page. */
  clear(): void {
    this.#selected.replace([]);
  }

  /** The selected rows in the present order, also those that a filter hides. From a server it may walk the pages. */
  async selectedRows<Row = unknown>({ signal }: { signal?: AbortSignal } = {}): Promise<Row[]> {
    await this.updateComplete;
    signal?.throwIfAborted();
    if (this.#selected.values.size === 0) return [];
    return ((await this.#column.binding?.rows.selectedRows(signal)) ?? []) as Row[];
  }

  protected override render(): unknown {
    return html`<input
        type="checkbox"
        part="checkbox"
        aria-label=${this.localizer.label('selectPage')}
        @change=${this.#handlePageTick}
      />${this.#selected.values.size > 0 ? this.#renderBar() : nothing}`;
  }

  /** How much of the page is ticked. A page with no row to tick has no state. */
  get #pageState(): 'none' | 'some' | 'all' | undefined {
    const { pageValues } = this.#column;
    const ticked = pageValues.filter((value) => this.#selected.values.has(value)).length;
    if (pageValues.length === 0) return undefined;
    if (ticked === 0) return 'none';
    return ticked < pageValues.length ? 'some' : 'all';
  }

  get #matches(): Matches | undefined {
    return this.#column.binding?.rows.matches;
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
    return !matches.isComplete || this.#selected.values.size - this.#outside() < matches.values.size;
  }

  get #countText(): string {
    const { label } = this.localizer;
    const total = this.#selected.values.size;
    const hidden = this.#hidden;
    if (hidden === 'unknown') return label('selectedMaybeHidden', { total });
    return hidden ? label('selectedHidden', { total, hidden }) : label('selected', { total });
  }

  #renderBar(): unknown {
    const { label } = this.localizer;
    const { error, isRunning } = this.#selectAll;
    const isOffered = isRunning || (this.#pageState === 'all' && this.#hasMore);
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
    const { isRunning } = this.#selectAll;
    const total = this.#matches?.isComplete ? this.#matches.values.size : this.table?.matchCount;
    const text = total === undefined ? label('selectMatching') : label('selectAll', { total });
    const run = (): void => void this.#selectAll.run(this.#column.binding!.rows);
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

  /** The browser resets the boxes after the event. Those of another form then count as a script's ticks do. */
  #reset(isOwnForm: boolean): void {
    if (isOwnForm) {
      this.values = [...this.#selected.defaults];
      this.#column.binding?.ticks.forget();
    }
    setTimeout(() => (isOwnForm ? this.#column.overrule() : this.#column.paint()));
  }

  #handlePageTick({ target }: Event): void {
    this.#selected.toggle(this.#column.pageValues, (target as HTMLInputElement).checked);
    this.requestUpdate();
  }

  #handleChange(): void {
    this.#column.paint();
    this.requestUpdate();
    const detail = { values: this.values };
    this.dispatchEvent(new CustomEvent('selection-change', { detail, bubbles: true, composed: true }));
  }

  /** Not by a binding, which would miss a click that a listener has undone. */
  #showPageState(): void {
    const state = this.#pageState;
    const looks = { checked: state === 'all', indeterminate: state === 'some', disabled: !state };
    Object.assign(this.renderRoot.querySelector('input')!, looks);
  }

  #announceCount(): void {
    const { size } = this.#selected.values;
    const hidden = size === 0 ? 0 : this.#hidden;
    const figures = `${size} ${hidden}`;
    if (hidden === undefined || figures === this.#spoken) return;
    this.#spoken = figures;
    announce(this, this.#countText);
  }
}
