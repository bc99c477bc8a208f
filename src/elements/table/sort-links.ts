import { cellText } from '../../sources/markup/cell.js';
import { headersIn } from '../../sources/markup/headers.js';
import type { XTable } from './table.js';

/** @internal Turns each plain header into a sort link. A header that has one, as in a copied page, is left as it is. */
export function addSortLinks(
  { sortable, items, voice }: Pick<XTable, 'sortable' | 'items' | 'voice'>,
  root: Element,
): void {
  for (const { cell, field, column } of sortable && !items ? headersIn(root, true) : []) {
    if (cell.matches('[data-sortable=false i],:has(x-sortable-th)')) continue;
    const link = document.createElement('x-sortable-th');
    const text = cellText(cell);
    link.setAttribute('field', field);
    if (cell.dataset.type) link.setAttribute('type', cell.dataset.type);
    // A link cannot hold another control, so there the sign alone is the link.
    if (text && !cell.querySelector('a[href],button,input,select')) link.append(...cell.childNodes);
    else link.setAttribute('label', text || voice.say('column', { column: String(column + 1) }));
    if (cell.localName === 'td') cell.role = 'columnheader';
    cell.append(link);
  }
}
