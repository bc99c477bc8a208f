import { html, nothing, type TemplateResult } from 'lit';
import { clickedLink, isParsing } from '../../browser/tree.js';
import { pageNumber } from '../../core/labels.js';
import { type HeaderSort, headerSort } from '../../core/next-sort.js';
import { type HeaderOptions, headerRules } from '../../core/options.js';
import { parseState } from '../../core/read-state.js';
import { callback, complain, oneOf, word } from '../../core/rules.js';
import { declaredSort } from '../../core/sort-terms.js';
import type { Compare, SortTerm, ValueType } from '../../core/types.js';
import { ListElement } from '../list-element.js';
import { styles } from './styles.js';

export interface XSortableTh extends HeaderOptions {
  /** The field to sort by: `name`, nested as `supplier.name`, or several as `city, name`. */
  field?: string;
  /** How the column is read, in place of detection. */
  type?: ValueType;
  /** Orders two of the column's values, ascending. It also gets the two rows. */
  compare?: Compare;
  /** The link's accessible name, where the content is not text. */
  label?: string;
}

function setAttribute(element: Element | null, name: string, value?: string | false): void {
  if (!value) element?.removeAttribute(name);
  else if (element?.getAttribute(name) !== value) element?.setAttribute(name, value);
}

/** The HTML parser moves an unknown element from a `<tr>` to just before the table, and leaves the row short. */
function isThrownOut(header: Element): boolean {
  let next: Element | null = header;
  while (next?.localName === header.localName) next = next.nextElementSibling;
  const rows = [...((next as HTMLTableElement | null)?.rows ?? [])];
  const width = (row?: HTMLTableRowElement): number =>
    [...(row?.cells ?? [])].reduce((sum, cell) => sum + cell.colSpan, 0);
  return header.matches('tr>*') || (!!rows[0] && width(rows[0]) < (width(rows[1]) || 1));
}

/**
 * A link that sorts a list. It goes inside a `<th>`, and sets that cell's `aria-sort`.
 *
 * @slot - The column's name.
 * @slot asc - An icon for ascending order.
 * @slot desc - An icon for descending order.
 * @slot unsorted - An icon for a column that is not sorted.
 * @csspart link - The link.
 * @csspart indicator - The sign, with the column's place in a sort by several headers.
 * @cssprop --x-pager-accent - The focus ring.
 */
export class XSortableTh extends ListElement {
  static override styles = styles;

  static {
    const type = oneOf('text, number, date, duration, size');
    this.accept({ ...headerRules, field: word, type, compare: callback, label: word });
  }

  /** The direction that the list is sorted in by this header. It is reflected as an attribute. */
  get direction(): SortTerm['direction'] | undefined {
    return this.#sort.direction;
  }

  /** @internal The column's name, while it leads the sort. */
  get leadingName(): string | undefined {
    return this.#sort.index ? undefined : (this.label ?? this.textContent.trim());
  }

  /** @internal */
  get sortsBy(): string[] {
    return this.derive('sortsBy', () => declaredSort(this.field, this.spelling).map((term) => term.field));
  }

  get #headers(): XSortableTh[] {
    return (this.peers as XSortableTh[]).filter((peer) => peer.sortsBy);
  }

  get #sort(): HeaderSort {
    return this.derive('sort ' + this.href, () => this.#readSort());
  }

  #readSort(): HeaderSort {
    const { spelling } = this;
    // With no table to ask, a field that no header has is unknown.
    const known = (field: string): boolean =>
      [this, ...this.#headers].some((header) => header.sortsBy.includes(field));
    const { sort } = parseState(
      new URL(this.href),
      this.table?.getsRows ? spelling : { ...spelling, canSort: known },
    );
    return headerSort(this.field ?? '', sort, this, spelling);
  }

  protected override updated(): void {
    super.updated();
    const { index, direction } = this.#sort;
    const cell = this.closest('th,td,[role=columnheader]');
    const inCell = [this, ...this.#headers.filter((header) => cell?.contains(header))];
    const leader = inCell.find((header) => !(header === this ? index : header.#sort.index));
    setAttribute(this, 'direction', direction);
    if (cell?.localName !== 'td' || cell.role)
      setAttribute(cell, 'aria-sort', leader && `${leader.direction}ending`);

    if (!this.isConnected || isParsing()) return;
    if (!this.field) complain(this, 'field must be set on <x-sortable-th>, as in field="name"; got none.');
    if (!cell && isThrownOut(this)) {
      complain(
        this,
        `<x-sortable-th> goes inside a cell: <th><x-sortable-th field="${this.field}">…</x-sortable-th></th>`,
      );
    }
  }

  protected override render(): TemplateResult {
    const { say, sign, lang } = this.voice;
    const { index, direction, nextTitle, alone } = this.#sort;
    const places = new Set(this.#headers.map((header) => header.#sort.index).filter((place) => place >= 0));
    const place = direction && places.size > 1 && [...places].filter((other) => other <= index).length;
    const signs = (['asc', 'desc', 'unsorted'] as const)
      .map((name) => sign(name))
      .filter((it) => typeof it === 'string');
    const shown = direction ?? 'unsorted';
    return html`<a
      part="link"
      href=${this.hrefFor({ sort: alone })}
      title=${say(nextTitle)}
      aria-label=${this.label ?? nothing}
      @click=${this.#handleUse}
      @keydown=${this.#handleUse}
      ><slot></slot
      ><span part="indicator" aria-hidden="true" data-signs=${signs.join('\n')}
        ><slot name=${shown}>${sign(shown)}</slot
        >${place ? html`<small>${pageNumber(lang)(place)}</small>` : nothing}</span
      ></a
    >`;
  }

  #handleUse(event: MouseEvent & KeyboardEvent): void {
    const adds = event.shiftKey && this.multiSort;
    // Browsers differ in whether Shift+Enter on a link is a click with Shift.
    if ((event.type === 'keydown' && !(adds && event.key === 'Enter')) || !clickedLink(event, adds)) return;
    // Left alone, Shift would open the plain link in a new window.
    if (adds) event.preventDefault();
    const { alone, added } = this.#sort;
    this.go(this.hrefFor({ sort: adds ? added : alone }), { click: adds ? undefined : event });
  }
}
