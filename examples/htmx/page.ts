import { renderList } from '../markup.js';
import { listProducts } from '../products.js';

export const htmxPage = async (url: URL): Promise<string> => `
  <p><a href="/htmx?sort=-price" hx-boost="true">Highest price first</a></p>
  <div id="list">${renderList(await listProducts(url))}</div>`;
