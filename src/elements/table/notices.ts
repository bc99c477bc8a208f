import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { isOnServer } from '../../browser/server-render.js';
import { dataTable } from '../../columns/column.js';
import { PAGER } from '../../core/tags.js';
import type { SourceController } from './source-controller.js';

/** The slot of the children that come after a notice. */
const AFTER = 'after-notice';

/** Says that the rows are loading, are none, or have failed, in the place where the reader looks for them. */
export class Notices implements ReactiveController {
  #table: SourceController;
  #notice?: 'loading' | 'empty' | 'error';
  #isBelowRows = false;

  constructor(table: SourceController) {
    this.#table = table;
    table.host.addController(this);
  }

  /** The first `<div>` marks the top of the list, to scroll to. */
  render(): TemplateResult {
    this.#choose();
    const notice = this.#renderNotice();
    const [above, below] = this.#isBelowRows
      ? [nothing, html`${notice}<slot name=${AFTER}></slot>`]
      : [notice, nothing];
    return html`<div id="flow">
      <div id="top" hidden></div>
      ${above}<slot></slot>${below}
    </div>`;
  }

  /** The rows and their pager are in one slot, so while a notice is between them the pager moves to another. */
  hostUpdated(): void {
    const { host, edits } = this.#table;
    const isParted = host.shadowRoot?.querySelector(`[name=${AFTER}]`);
    const after = new Set(isParted ? this.#fromPagerOn() : []);
    for (const child of host.children) {
      if (after.has(child) === (child.slot === AFTER)) continue;
      edits.unobserved(() => (after.has(child) ? (child.slot = AFTER) : child.removeAttribute('slot')));
    }
  }

  #choose(): void {
    const { host, loads, shown } = this.#table;
    const before = this.#notice;
    const isWaiting = host.pending || loads.status === 'pending';
    // Before the first page, a row in the table is the author's own word that it is loading.
    const hasNoRows = shown ? shown.page.rows?.length === 0 : !this.#firstRow;

    if (loads.error) this.#notice = 'error';
    else if (isWaiting) this.#notice = hasNoRows ? 'loading' : undefined;
    else this.#notice = shown && hasNoRows ? 'empty' : undefined;

    // Rows stay beside an error. It goes on the side of them that the reader is at, and stays there.
    if (this.#notice !== 'error') this.#isBelowRows = this.#notice !== undefined;
    else if (before !== 'error') {
      this.#isBelowRows = hasNoRows || loads.isGrowing || host.getBoundingClientRect().top < 0;
    }
  }

  /** A server has no children to look at. */
  get #firstRow(): Element | null {
    const { host } = this.#table;
    return isOnServer() ? null : host.querySelector(host.items ?? 'tbody td');
  }

  /** The host's children from the pager under the rows on. */
  #fromPagerOn(): Element[] {
    const { host } = this.#table;
    const children = [...host.children].filter(({ slot }) => !slot || slot === AFTER);
    const rows = host.items ? this.#firstRow : dataTable(host);
    const rest = children.slice(children.findIndex((child) => child.contains(rows)) + 1);
    const holdsPager = (child: Element): boolean => child.matches(`${PAGER},:has(${PAGER})`);
    const pagerAt = rest.findLastIndex(holdsPager);
    return pagerAt < 0 ? [] : rest.slice(pagerAt);
  }

  #renderNotice(): TemplateResult | typeof nothing {
    const [table, name] = [this.#table, this.#notice];
    const { label } = table.localize.localizer;
    if (!name) return nothing;
    if (name !== 'error') return html`<slot part=${name} name=${name}>${label(name)}</slot>`;
    const retry = html`<button part="retry" @click=${() => table.retry()}>${label('retry')}</button>`;
    return html`<div part="error" role="alert">
      <slot name="error">${label('error')} ${table.loads.error!.message} ${retry}</slot>
    </div>`;
  }
}
