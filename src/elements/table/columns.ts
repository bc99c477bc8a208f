import { derived } from '../../core/derived.js';
import type { Localizer } from '../../core/localizer.js';
import { HEADER } from '../../core/tags.js';
import type { CellRenderer } from '../../core/types.js';
import { cellText } from '../../columns/cell-text.js';
import { type Column, headsCheckboxes } from '../../columns/column.js';
import { columnsIn } from '../../columns/header.js';
import type { ListController } from '../controllers/list-controller.js';
import type { LocalizeController } from '../controllers/localize-controller.js';
import { MADE } from '../../core/tags.js';
import type { TableHost } from './options.js';

const CONTROLS = 'a[href],button,input,select,textarea';

/** `<th title="Starred"><i class="star"></i>`, `<th><svg aria-label="Starred">` */
export function iconName(cell: Element): string | undefined {
  const named = [cell, ...cell.querySelectorAll('[aria-label],[title]')];
  return (
    named.map((it) => it.getAttribute('aria-label') || it.getAttribute('title')).find(Boolean) ?? undefined
  );
}

function addSortLink({ header: cell, field, kind, start }: Column, { label }: Localizer): void {
  const link = document.createElement('x-sortable-th');
  const text = cellText(cell);
  link.setAttribute('field', field);
  if (kind) link.setAttribute('type', kind);
  // A link cannot hold another control, so there the sign alone is the link.
  const hasControl = !!cell.querySelector(CONTROLS);
  if (hasControl || !text) {
    const name = text || (!hasControl && iconName(cell));
    link.setAttribute('label', name || label('column', { column: String(start + 1) }));
  }
  if (!hasControl) link.append(...cell.childNodes);
  if (cell.localName === 'td') cell.role = 'columnheader';
  cell.append(link);
}

/** A header that has a link already, as in a copied page, is left as it is. */
const lacksLink = ({ header, isSortable }: Column): boolean => isSortable && !header.querySelector(HEADER);

/** A table's columns, and their sort links. */
export class Columns {
  /** What `drawColumn` was given, by header cell. */
  readonly renderers = new Map<Element, CellRenderer>();

  #host: TableHost;
  #localize: LocalizeController;
  #read: () => Column[];

  constructor(host: TableHost, list: ListController, localize: LocalizeController) {
    this.#host = host;
    this.#localize = localize;
    // The settings are new after an edit of the markup too.
    this.#read = derived(
      () => [list.settings, host.guess],
      () => (host.items ? [] : columnsIn(host, host)),
    );
  }

  get all(): Column[] {
    return this.#read();
  }

  /** The column that shows a field. One that a tool draws, such as a column of ticks, comes last. */
  named(field: string): Column | undefined {
    const named = this.all.filter((column) => column.field === field);
    return named.find(({ header }) => !this.renderers.has(header)) ?? named[0];
  }

  /** The fields that the author's headers name. Columns that were made from the rows are not the author's. */
  get authorFields(): string[] {
    return this.all[0]?.header.closest(`[${MADE}]`) ? [] : this.all.map((column) => column.field);
  }

  /** Those of the author's fields that the reader sees. A column of checkboxes does not show its field. */
  get shownFields(): string[] {
    return this.authorFields.filter((_, at) => !headsCheckboxes(this.all[at].header));
  }

  get lackSortLinks(): boolean {
    return Boolean(this.#host.sortable) && this.all.some(lacksLink);
  }

  /** Turns each plain header of a `sortable` table into a sort link: in the host, or in a fresh copy of it. */
  addSortLinks(root: Element = this.#host): void {
    if (!this.#host.sortable || this.#host.items) return;
    const columns = root === this.#host ? this.all : columnsIn(root, this.#host);
    for (const column of columns.filter(lacksLink)) addSortLink(column, this.#localize.localizer);
  }
}
