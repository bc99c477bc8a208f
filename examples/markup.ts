// Stands for a server's templates, in the Turbo and htmx examples.
import { type ServerList, tag } from 'x-pager/server';
import type { Product } from './products.js';

export const renderRows = (rows: Product[]): string =>
  rows.map(({ name, price }) => tag('tr').append(tag('td').text(name), tag('td').text(price))).join('');

/** One page that the server sorted and cut. The elements only write links. */
export const renderList = ({ rows, total, state }: ServerList<Product>): string => `
  <x-filter>
    <form>${tag('input').attr('type', 'search').attr('name', 'q').attr('value', state.search).attr('aria-label', 'Search')}</form>
  </x-filter>
  <table>
    <thead>
      <tr>
        <th><x-sortable-th field="name">Name</x-sortable-th></th>
        <th><x-sortable-th field="price">Price</x-sortable-th></th>
      </tr>
    </thead>
    <tbody>${renderRows(rows)}</tbody>
  </table>
  <x-pager total="${total}" summary></x-pager>`;
