import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { clickedLink } from '../../browser/clicks.js';
import { isParsing } from '../../browser/tree.js';
import { derived } from '../../core/derived.js';
import { pageNumber } from '../../core/labels.js';
import { type HeaderSort, headerSort } from '../../core/next-sort.js';
import { type HeaderOptions, headerRules } from '../../core/options.js';
import { callback, nonEmptyText, oneOf } from '../../core/rules.js';
import { declaredSort } from '../../core/sort-terms.js';
import { HEADER } from '../../core/tags.js';
import { type Compare, type SortTerm, VALUE_TYPES, type ValueType } from '../../core/types.js';
import { warn } from '../../core/warn.js';
import { memberOf, withRole } from '../../list/member.js';
import { ListController } from '../controllers/list-controller.js';
import { ListElement } from '../list-element.js';
import { option } from '../option.js';
import { styles } from './styles.js';

const ARIA_SORT = { asc: 'ascending', desc: 'descending' };

/** Writes nothing where the attribute is right already. */
function reflect(element: Element, name: string, value?: string): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Enough rows to get past a title and a group header. */
const ROWS_TO_COMPARE = 4;

const widthOf = (row: HTMLTableRowElement): number =>
  [...row.cells].reduce((width, cell) => width + cell.colSpan, 0);

/**
 * Whether a header was written straight into a `<tr>`. A script can put it there. The HTML parser moves it to
 * just before the table, with not even a space between, and leaves its row short. A header that was put above a
 * table on purpose, as in a "Sort by" bar, is told apart by those two signs.
 */
function isOutsideCell(header: Element): boolean {
  if (header.parentElement?.localName === 'tr') return true;
  const table = header.nextSibling;
  if (!(table instanceof HTMLTableElement)) return false;
  const rows = Array.from({ length: ROWS_TO_COMPARE }, (_, at) => table.rows[at]).filter(Boolean);
  const widths = rows.map(widthOf);
  // With one row there is nothing to compare, and the first sign must do.
  return widths.length === 1 || Math.min(...widths) < Math.max(...widths);
}

/** The `aria-sort` of a cell, if one of its headers leads the sort. A cell may hold several. */
function ariaSortOf(cell: Element): string | undefined {
  const members = [...cell.querySelectorAll(HEADER)].flatMap((element) => memberOf(element) ?? []);
  const sorts = withRole('header', members).map(({ role }) => role.sort());
  const direction = sorts.find(({ index }) => index === 0)?.direction;
  return direction && ARIA_SORT[direction];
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
export class XSortableTh extends ListElement implements HeaderOptions {
  static override styles: CSSResultGroup = styles;

  /** The field to sort by: `name`, nested as `supplier.name`, or several as `city, name`. */
  @option(nonEmptyText) field?: string;

  /** How the column is read, in place of detection. */
  @option(oneOf(VALUE_TYPES)) type?: ValueType;

  /** Orders two of the column's values, ascending. It also gets the two rows. */
  @option(callback) compare?: Compare;

  /** The link's accessible name, where the content is not text. */
  @option(nonEmptyText) label?: string;

  /** The direction of the first click. @default asc */
  @option(headerRules.initialDirection) initialDirection?: 'asc' | 'desc';

  /** A third click returns to the default order. */
  @option(headerRules.clearable) clearable?: boolean;

  /** Shown while sorted ascending. @default ▲ */
  @option(headerRules.ascIndicator) ascIndicator?: string;

  /** Shown while sorted descending. @default ▼ */
  @option(headerRules.descIndicator) descIndicator?: string;

  /** Shown while not sorted. @default ⇅ */
  @option(headerRules.unsortedIndicator) unsortedIndicator?: string;

  #list: ListController = new ListController(this, {
    kind: 'header',
    fields: () => this.#fields(),
    name: () => this.label ?? this.#text,
    sort: () => this.#sort(),
    order: () => ({ type: this.type, compare: this.compare }),
  });

  /** @internal */
  protected override readonly listController = this.#list;

  #fields = derived(
    () => [this.#list.settings],
    () => declaredSort(this.field, this.#list.settings).map((term) => term.field),
  );

  #sort: () => HeaderSort = derived(
    () => [this.#list.state],
    () => headerSort(this.field ?? '', this.#list.headerSort, this, this.#list.format),
  );

  /** The direction that the list is sorted in by this header. It is reflected as an attribute. */
  get direction(): SortTerm['direction'] | undefined {
    return this.#sort().direction;
  }

  protected override render(): unknown {
    const { action, alone } = this.#sort();
    return html`<a
      part="link"
      href=${this.#list.canLink ? this.#list.hrefFor({ sort: alone }) : nothing}
      title=${this.localizeController.localizer.label(action)}
      aria-label=${this.label ?? nothing}
      @click=${this.#handleClick}
      @keydown=${this.#handleKey}
      ><slot></slot>${this.#renderIndicator()}</a
    >`;
  }

  /** @internal */
  protected override updateOnServer(): void {
    reflect(this, 'direction', this.direction);
    if (!this.field) warn(this, '<x-sortable-th> needs a field.');
    super.updateOnServer();
  }

  protected override updated(): void {
    reflect(this, 'direction', this.direction);
    const cell = this.closest('th,[role=columnheader]');
    if (cell) reflect(cell, 'aria-sort', ariaSortOf(cell));

    if (this.isConnected && !isParsing() && (!this.field || isOutsideCell(this))) {
      const example = `<th><x-sortable-th field="${this.field ?? 'name'}">…</x-sortable-th></th>`;
      warn(this, `<x-sortable-th> needs a field, and goes inside a cell: ${example}`);
    }
  }

  #renderIndicator(): TemplateResult {
    const { indicator, lang } = this.localizeController.localizer;
    const { index, direction = 'unsorted' } = this.#sort();
    const place = this.#placeInSort(index);
    // The styles keep room for the widest of the signs.
    const signs = [indicator('asc'), indicator('desc'), indicator('unsorted')];
    const texts = signs.filter((sign) => typeof sign === 'string');
    // Lit cannot hydrate an empty text, so `nothing` takes its place.
    return html`<span part="indicator" aria-hidden="true" data-signs=${texts.join('\n')}
      ><slot name=${direction}>${indicator(direction) || nothing}</slot
      ><small>${place ? pageNumber(place, lang) : nothing}</small></span
    >`;
  }

  /** In a sort by several headers, the place from 1 of the one whose terms start at `index`. A server cannot tell. */
  #placeInSort(index: number): number | undefined {
    if (index < 0 || this.isOnServer) return undefined;
    const starts = new Set(this.#list.roles('header').map((header) => header.sort().index));
    starts.delete(-1);
    return starts.size > 1 ? [...starts].filter((start) => start <= index).length : undefined;
  }

  /** The column's name, without the icons in its slots. */
  get #text(): string {
    const isName = (node: Node): boolean => !(node instanceof Comment) && !(node as Element).slot;
    return [...this.childNodes]
      .filter(isName)
      .map((node) => node.textContent)
      .join('')
      .trim();
  }

  #handleClick(click: MouseEvent): void {
    if (click.shiftKey) this.#addToSort(click);
    else if (clickedLink(click)) this.#list.navigate({ sort: this.#sort().alone }, { click });
  }

  /** Browsers differ in whether Shift+Enter on a link is a click with Shift. */
  #handleKey(event: KeyboardEvent): void {
    if (event.shiftKey && event.key === 'Enter') this.#addToSort(event);
  }

  #addToSort(event: MouseEvent | KeyboardEvent): void {
    if (!this.multiSort || !clickedLink(event, { allowShift: true })) return;
    // Left alone, Shift would open the plain link in a new window.
    event.preventDefault();
    this.#list.navigate({ sort: this.#sort().added });
  }
}
