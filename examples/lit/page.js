import { html } from '@lit-labs/ssr';
import 'x-pager';
import { pagedList } from 'x-pager/server';

const products = Array.from({ length: 95 }, (_, index) => ({
  name: `Product ${index + 1}`,
  price: ((index * 37) % 95) + 1,
}));

/** The links and the form work with no script. With it, the table swaps the next page in. */
export async function productsPage(url) {
  const { rows, total, state } = await pagedList(url, {
    rows: products,
    sortable: ['name', 'price'],
    searchFields: ['name', 'price'],
  });
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width" />
        <title>Products</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/table.css" />
        <script type="module" src="/client.js"></script>
      </head>
      <body>
        <h1>Products</h1>
        <x-table id="products" server navigation="push" url=${url} total=${total}>
          <x-filter>
            <form>
              <label>Search <input type="search" name="q" value=${state.search} /></label>
            </form>
          </x-filter>
          <table>
            <thead>
              <tr>
                <th><x-sortable-th field="name">Name</x-sortable-th></th>
                <th><x-sortable-th field="price">Price</x-sortable-th></th>
              </tr>
            </thead>
            <tbody>
              ${rows.map(productRow)}
            </tbody>
          </table>
          <x-pager summary></x-pager>
        </x-table>
      </body>
    </html>`;
}

function productRow({ name, price }) {
  return html`<tr>
    <td>${name}</td>
    <td>${price}</td>
  </tr>`;
}
