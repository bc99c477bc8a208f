import { extentRules } from '../../core/position.js';
import { kebab } from '../../core/text.js';
import { withoutHash } from '../../core/url.js';
import type { PageResult, Reason, View } from '../../sources/source.js';
import type { Table } from '../../elements/table/context.js';
import { copyAttributes, morph } from './morph.js';

/** A page that a server has drawn. One with no copy is on screen already. */
export interface DrawnPage extends PageResult {
  /** The table's counterpart in the page that was fetched from a URL. */
  copy?: { root: Element; href: string };
}

/** Puts the rows that a server has drawn in place of the table's. */
export class SwappedView implements View {
  readonly isStale = false;
  /** The URL whose rows are on screen, for as long as they serve. */
  href?: string;

  #table: Table;

  constructor(table: Table) {
    this.#table = table;
    this.href = table.drawnHref;
  }

  shows(href: string): boolean {
    return this.href !== undefined && withoutHash(href) === withoutHash(this.href);
  }

  show({ copy }: DrawnPage, reason?: Reason): void {
    if (copy) this.swapIn(copy.root, reason);
    this.href = copy?.href ?? this.href;
    // The server may have drawn other headers.
    this.#table.list.changed();
  }

  /** Gives the table the content of its copy, with that one's `total`, `pages`, `has-next` and cursors. A refresh keeps the rows, and the fields around them, that are the same. */
  swapIn(copy: Element, reason?: Reason): void {
    const { host, columns } = this.#table;
    copyAttributes(host, copy, Object.keys(extentRules).map(kebab));
    // An element that joined the fetched document would start there, and could not have its styles.
    copy.remove();
    columns.addSortLinks(copy);
    const rows = host.items ?? 'tr';
    const rowsAndFields = `${rows},:is(input,select,textarea):not(:is(${rows}) *)`;
    morph(host, copy, reason === 'refresh' ? rowsAndFields : undefined);
  }

  leave(): void {}

  rowOf(given: unknown): unknown {
    return given;
  }

  elementAt(place: number, { rows }: PageResult): HTMLElement | undefined {
    return rows?.[place] as HTMLElement | undefined;
  }
}
