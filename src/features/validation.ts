import { activeElementOf } from '../browser/focus.js';
import { beforePaint } from '../browser/frames.js';
import { isFiltered } from '../core/is-filtered.js';
import { warn } from '../core/warn.js';
import type { ListController } from '../elements/controllers/list-controller.js';
import { DRAWN } from '../views/drawn/row-body.js';
import { PEEK } from '../elements/table/styles.js';

type Field = HTMLElement & { name?: string; reportValidity?(): boolean };

/**
 * Leads the reader to a field that keeps a form from being sent, where that field's row is off the page.
 *
 * `checkValidity()` fires `invalid` too, and must not turn the page. So the row is shown for less than a frame:
 * only a browser that is reporting the field then gives it the focus.
 */
export class Validation {
  #host: HTMLElement;
  #list: ListController;
  #showRow: (row: Element) => Promise<boolean>;
  #isPeeking = false;

  constructor(host: HTMLElement, list: ListController, showRow: (row: Element) => Promise<boolean>) {
    this.#host = host;
    this.#list = list;
    this.#showRow = showRow;
    host.addEventListener('invalid', ({ target }) => void this.#handleInvalid(target as Field), true);
  }

  async #handleInvalid(field: Field): Promise<void> {
    const row = field.closest(`[data-x-hidden],[${DRAWN}]>[hidden]`);
    // The browser reports only the first field that it can.
    if (this.#isPeeking || !row || !this.#host.contains(row)) return;
    this.#isPeeking = true;
    row.toggleAttribute(PEEK, true);
    try {
      await beforePaint();
      const focused = activeElementOf(row);
      if (focused) await this.#leadTo(focused, row);
    } finally {
      row.removeAttribute(PEEK);
      this.#isPeeking = false;
    }
  }

  async #leadTo(field: Field, row: Element): Promise<void> {
    if (!(await this.#showRow(row)) && !(await this.#showUnfiltered(row))) {
      const wayOut = 'Give the table all its rows, or check a page before the reader leaves it.';
      warn(row, `The field "${field.name}" is not valid, and its row is on a server's other page. ${wayOut}`);
      return;
    }
    field.focus();
    field.reportValidity?.();
  }

  async #showUnfiltered(row: Element): Promise<boolean> {
    if (!isFiltered(this.#list.state)) return false;
    this.#list.navigate({ search: '', filters: {} });
    return this.#showRow(row);
  }
}
