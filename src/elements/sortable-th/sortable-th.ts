import { html, nothing, type TemplateResult } from 'lit';
import { clickedLink, isParsing } from '../../browser/tree.js';
import { pageNumber } from '../../core/labels.js';
import { type HeaderSort, headerSort } from '../../core/next-sort.js';
import { type HeaderOptions, headerRules } from '../../core/options.js';
import { parseState } from '../../core/read-state.js';
import { warn } from '../../core/warn.js';
import { callback, oneOf, word } from '../../core/rules.js';
import { declaredSort } from '../../core/sort-terms.js';
import type { Compare, SortTerm, ValueType } from '../../core/types.js';
import { ListElement } from '../list-element.js';
import { clock } from '../members.js';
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

/** The HTML parser moves an unknown element from a `<tr>` to just before the table, and leaves the row short. */
function isThrownOut(header: Element): boolean {
  const [first, second] = (header.nextElementSibling as HTMLTableElement | null)?.rows ?? [];
  return header.matches('tr>*') || first?.cells.length < (second?.cells.length ?? 1);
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

  /** @internal The column's name without its icons, while it leads the sort. */
  get leadingName(): string | undefined {
    const words = [...this.childNodes].map((node) =>
      node.nodeType === 8 || (node as Element).slot ? '' : node.textContent,
    );
    return this.#sort.index ? undefined : (this.label ?? words.join('').trim());
  }

  /** @internal */
  get sortsBy(): string[] {
    return this.derive('sortsBy', () => declaredSort(this.field, this.ownFormat).map((term) => term.field));
  }

  get #sort(): HeaderSort {
    return this.derive('sort', () => this.#readSort(), clock.turn);
  }

  #readSort(): HeaderSort {
    const { format } = this;
    // With no table to ask, a field that no header has is unknown.
    const canSort = (field: string): boolean =>
      (this.peers as XSortableTh[]).some((peer) => peer.sortsBy?.includes(field));
    const { sort } = parseState(new URL(this.href), this.table?.getsRows ? format : { ...format, canSort });
    return headerSort(this.field ?? '', sort, this, format);
  }

  protected override updated(): void {
    const { direction } = this;
    if (direction) this.setAttribute('direction', direction);
    else this.removeAttribute('direction');

    const cell = this.closest('th,[role=columnheader]');
    if (cell) {
      const leader = [...cell.querySelectorAll('x-sortable-th')].find(
        (header) => header.leadingName !== undefined,
      );
      cell.ariaSort = leader ? `${leader.direction}ending` : null;
    }
    if (this.isConnected && !isParsing() && (!this.field || isThrownOut(this))) {
      warn(
        this,
        `<x-sortable-th> needs a field, and goes inside a cell: <th><x-sortable-th field="${this.field ?? 'name'}">…</x-sortable-th></th>`,
      );
    }
  }

  protected override render(): TemplateResult {
    const { say, sign, lang } = this.voice;
    const { index, direction, nextTitle, alone } = this.#sort;
    // Its place among the headers of a sort by several.
    const places = new Set(
      (this.peers as XSortableTh[]).map((peer) => (direction && peer.sortsBy ? peer.#sort.index : -1)),
    );
    places.delete(-1);
    const place =
      places.size > 1 ? pageNumber([...places].filter((other) => other <= index).length, lang) : '';
    const signs = [sign('asc'), sign('desc'), sign('unsorted')].filter((it) => typeof it === 'string');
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
        ><slot name=${shown}>${sign(shown)}</slot><small>${place}</small></span
      ></a
    >`;
  }

  #handleUse(event: MouseEvent & KeyboardEvent): void {
    const adds = event.shiftKey && this.multiSort;
    // Browsers differ in whether Shift+Enter on a link is a click with Shift.
    if ((event.type === 'keydown' && !(adds && event.key === 'Enter')) || !clickedLink(event, adds)) return;
    // Left alone, Shift would open the plain link in a new window.
    if (adds) event.preventDefault();
    // The URL is read afresh, since not every browser tells of a router's writes.
    const { alone, added } = this.#readSort();
    this.go(this.hrefFor({ sort: adds ? added : alone }), { click: adds ? undefined : event });
  }
}
