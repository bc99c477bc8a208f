import { renderList, renderRows } from '../markup.js';
import { listProducts, products } from '../products.js';

/** The server pages the list. */
export const turboPage = async (url: URL): Promise<string> => `
  <p><a href="?sort=-price">Highest price first</a> · <a href="/turbo/table">Paged in the browser</a></p>
  ${renderList(await listProducts(url))}`;

/** The server sends every row, and the browser pages them. */
export const turboTablePage = (): string => `
  <p><a href="?sort=-price">Highest price first</a> · <a href="/turbo">Paged by the server</a></p>
  <x-table sortable>
    <x-filter><form><input type="search" name="q" aria-label="Search"></form></x-filter>
    <table>
      <thead><tr><th>Name</th><th>Price</th></tr></thead>
      <tbody>${renderRows(products)}</tbody>
    </table>
    <x-pager summary></x-pager>
  </x-table>`;
