import { type CSSResultGroup, html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { announce } from '../../browser/live-region.js';
import { toError } from '../../core/errors.js';
import { flag } from '../../core/rules.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';
import type { XSelection } from '../selection/selection.js';
import { wholeListUrl } from '../shared/server-url.js';
import { NEEDS_SERVER, NEEDS_TABLE, tableOf } from '../shared/table.js';
import { ToolElement } from '../shared/tool-element.js';
import { exportRows } from './export-rows.js';
import { styles } from './styles.js';

/** What the element is doing. `share` is how much of the work is done, where that is known. */
type Status =
  | { name: 'idle' }
  | { name: 'running'; run: AbortController; share?: number }
  | { name: 'failed'; message: string };

const NO_SELECTION = '<x-export selected> needs an <x-selection> in a header of its table.';

const LINK_IS_NOT_SELECTION =
  '<x-export href> links to all the matching rows, so with "selected" the browser makes the file. ' +
  "For the server to make it, submit the selection's form by a button with formaction.";

/** The selection of a table, and not of a table in one of its cells. */
function selectionOf(table: XTable): XSelection | undefined {
  const candidates = [...(table.getRootNode() as ParentNode).querySelectorAll('x-selection')];
  return candidates.find((it) => 'selectedRows' in it && tableOf(it, it.for) === table);
}

/** As on the other elements, `selected="false"` is off. */
const readFlag = (text: string | null): unknown => text !== null && flag.read(text);

/** `orders` gives `orders.csv`. */
function withExtension(filename?: string): string {
  const name = filename?.trim() || 'export';
  return /\.(csv|tsv|txt)$/i.test(name) ? name : `${name}.csv`;
}

/**
 * A button that saves a table's matching rows as a CSV file, for a spreadsheet in the page's language. With `href`
 * it is a link, and the server makes the file.
 *
 * @slot - Replaces the button's label.
 * @csspart button - The button that starts the export, or with `href` the link.
 * @csspart progress - The progress bar of an export that is running.
 * @csspart cancel - The button that stops it.
 * @csspart error - The message that says why nothing was saved.
 */
export class XExport extends ToolElement {
  static override styles: CSSResultGroup = styles;

  /** The name of the file. `.csv` is added where it is missing, and `.tsv` gives tabs. @default export.csv */
  @property() filename?: string;

  /** The URL at which a server makes the file. The link adds the sort, search and filters, as that server spells them. */
  @property() href?: string;

  /** Saves the rows that are ticked in the table's `<x-selection>`, in place of those that match. */
  @property({ converter: readFlag }) selected?: boolean;

  #status: Status = { name: 'idle' };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only moved is back by then.
    queueMicrotask(() => this.isConnected || this.#cancel());
  }

  protected override render(): unknown {
    const status = this.#status;
    const isRunning = status.name === 'running';
    const label = this.localizer.label('export');
    // A server cannot see the content, so there the slot decides.
    if (this.isOnServer) return html`<button type="button" part="button"><slot>${label}</slot></button>`;
    const content = html`<slot @slotchange=${() => this.requestUpdate()}></slot
      >${this.#hasOwnLabel ? nothing : label}`;
    if (this.href && this.table && !this.#obstacleToLink)
      return this.#renderLink(this.table, this.href, content);
    // `aria-disabled` leaves the focus on the button, where `disabled` would drop it.
    return html`<button
        type="button"
        part="button"
        aria-disabled=${isRunning || nothing}
        @click=${this.#start}
        @keydown=${this.#handleKey}
      >
        ${content}
      </button>
      ${isRunning ? this.#renderProgress(status.share) : nothing}
      ${status.name === 'failed' ? html`<span part="error" role="alert">${status.message}</span>` : nothing}`;
  }

  protected override updated(): void {
    // A table with no rows may still be waiting for its source.
    const obstacle = this.href && this.table?.matchCount !== 0 && this.#obstacleToLink;
    if (obstacle) warn(this, obstacle);
  }

  /** Why `href` cannot be used, and the browser makes the file. */
  get #obstacleToLink(): string | undefined {
    if (this.selected) return LINK_IS_NOT_SELECTION;
    const isLocal = this.table?.hasAllRows;
    return isLocal
      ? `<x-export href> ${NEEDS_SERVER} The browser makes the file, so remove href.`
      : undefined;
  }

  /** `download` keeps a router's hands off the link. A list that the dialect cannot spell gets no link to other rows. */
  #renderLink(table: XTable, href: string, content: unknown): unknown {
    try {
      const url = wholeListUrl(table, href);
      return html`<a part="button" href=${url.href} download=${this.filename ?? ''}>${content}</a>`;
    } catch (error) {
      return html`<a part="button" role="link" aria-disabled="true">${content}</a>
        <span part="error">${this.#failure(error).message}</span>`;
    }
  }

  /** A slot's own fallback would give way to a mere line break between the tags. */
  get #hasOwnLabel(): boolean {
    return this.childElementCount > 0 || this.textContent.trim() !== '';
  }

  #renderProgress(share?: number): unknown {
    const { label } = this.localizer;
    return html`<progress
        part="progress"
        aria-label=${label('exporting')}
        value=${share ?? nothing}
      ></progress>
      <button type="button" part="cancel" @click=${this.#cancel} @keydown=${this.#handleKey}>
        ${label('cancel')}
      </button>`;
  }

  async #start(): Promise<void> {
    if (this.#status.name === 'running') return;
    const run = new AbortController();
    this.#enter({ name: 'running', run });
    // An old message is taken away first, so that the same one is spoken again.
    await this.updateComplete;
    const outcome = await this.#save(run).catch((error: unknown) => this.#failure(error));
    if (!run.signal.aborted) this.#enter(outcome);
    run.abort();
  }

  async #save(run: AbortController): Promise<Status> {
    const { table } = this;
    const { label, lang } = this.localizer;
    if (!table) throw new Error(`<x-export> ${NEEDS_TABLE}`);
    const selection = this.selected ? selectionOf(table) : undefined;
    if (this.selected && !selection) {
      warn(this, NO_SELECTION);
      throw new Error(NO_SELECTION);
    }
    if (selection?.values.length === 0 && !selection.matching) return this.#askToSelect(selection);

    const total = await exportRows(table, {
      filename: withExtension(this.filename),
      lang,
      selection,
      signal: run.signal,
      onProgress: (share) => this.#enter({ name: 'running', run, share }),
    });
    announce(this, label('exported', { total }));
    return { name: 'idle' };
  }

  /** The message goes as soon as a row is selected. */
  #askToSelect(selection: XSelection): Status {
    const asking: Status = { name: 'failed', message: this.localizer.label('noSelection') };
    const dismiss = (): void => {
      if (this.#status === asking) this.#enter({ name: 'idle' });
    };
    selection.addEventListener('selection-change', dismiss, { once: true });
    return asking;
  }

  #failure(error: unknown): Status & { name: 'failed' } {
    return { name: 'failed', message: `${this.localizer.label('exportError')} ${toError(error).message}` };
  }

  #cancel(): void {
    if (this.#status.name !== 'running') return;
    this.#status.run.abort();
    this.#enter({ name: 'idle' });
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || this.#status.name !== 'running') return;
    // A dialog around the table stays open.
    event.preventDefault();
    this.#cancel();
  }

  #enter(status: Status): void {
    const losesFocus = status.name !== 'running' && this.shadowRoot?.activeElement?.matches('[part=cancel]');
    if (losesFocus) this.shadowRoot?.querySelector('button')?.focus();
    this.#status = status;
    this.requestUpdate();
  }
}
