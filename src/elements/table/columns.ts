import { derived } from '../../core/derived.js';
import type { Localizer } from '../../core/localizer.js';
import { HEADER } from '../../core/tags.js';
import type { CellRenderer } from '../../core/types.js';
import { cellText } from '../../sources/markup/cell.js';
import { headsCheckboxes } from '../../sources/markup/header-rules.js';
import { type Header, headersIn } from '../../sources/markup/headers.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import { MADE } from './made-table.js';
import type { TableHost } from './options.js';

const CONTROLS = 'a[href],button,input,select,textarea';

/** `<th title="Starred"><i class="star"></i>`, `<th><svg aria-label="Starred">` */
export function iconName(cell: Element): string | undefined {
  const named = [cell, ...cell.querySelectorAll('[aria-label],[title]')];
  return (
    named.map((it) => it.getAttribute('aria-label') || it.getAttribute('title')).find(Boolean) ?? undefined
  );
}

function addSortLink({ cell, field, column }: Header, { label }: Localizer): void {
  const link = document.createElement('x-sortable-th');
  const text = cellText(cell);
  link.setAttribute('field', field);
  if (cell.dataset.type) link.setAttribute('type', cell.dataset.type);
  // A link cannot hold another control, so there the sign alone is the link.
  const hasControl = !!cell.querySelector(CONTROLS);
  if (hasControl || !text) {
    const name = text || (!hasControl && iconName(cell));
    link.setAttribute('label', name || label('column', { column: String(column + 1) }));
  }
  if (!hasControl) link.append(...cell.childNodes);
  if (cell.localName === 'td') cell.role = 'columnheader';
  cell.append(link);
}

/** A header that has a link already, as in a copied page, is left as it is. */
const lacksLink = ({ cell, isSortable }: Header): boolean => isSortable && !cell.querySelector(HEADER);

/** A table's headers, and their sort links. */
export class Columns {
  /** What `drawColumn` was given, by header cell. */
  readonly renderers = new Map<Element, CellRenderer>();

  #host: TableHost;
  #localize: LocalizeController;
  #read: () => Header[];

  constructor(host: TableHost, list: ListController, localize: LocalizeController) {
    this.#host = host;
    this.#localize = localize;
    // The settings are new after an edit of the markup too.
    this.#read = derived(
      () => [list.settings],
      () => (host.items ? [] : headersIn(host, host.sortable)),
    );
  }

  get headers(): Header[] {
    return this.#read();
  }

  /** The header that shows a field. One that a tool draws, such as a column of ticks, comes last. */
  headerOf(field: string): Header | undefined {
    const named = this.headers.filter((header) => header.field === field);
    return named.find(({ cell }) => !this.renderers.has(cell)) ?? named[0];
  }

  /** The fields that the author's headers name. Columns that were made from the rows are not the author's. */
  get authorFields(): string[] {
    const { headers } = this;
    return headers[0]?.cell.closest(`[${MADE}]`) ? [] : headers.map((header) => header.field);
  }

  /** Those of the author's fields that the reader sees. A column of checkboxes does not show its field. */
  get shownFields(): string[] {
    return this.authorFields.filter((_, at) => !headsCheckboxes(this.headers[at]));
  }

  get lackSortLinks(): boolean {
    return Boolean(this.#host.sortable) && this.headers.some(lacksLink);
  }

  /** Turns each plain header of a `sortable` table into a sort link: in the host, or in a fresh copy of it. */
  addSortLinks(root: Element = this.#host): void {
    if (!this.#host.sortable || this.#host.items) return;
    const headers = root === this.#host ? this.headers : headersIn(root, true);
    for (const header of headers.filter(lacksLink)) addSortLink(header, this.#localize.localizer);
  }
}
