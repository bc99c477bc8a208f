// The header of every page. It is plain HTML, so that it is there with scripts off. The pages that are written by
// hand hold a copy, which test/demo/no-script.js compares with this.

/** The title of each demo page, by its path from the site's root. */
const PAGES = {
  '': 'Cities',
  'demo/orders.html': 'Orders',
  'demo/file.html': 'Your file',
  'demo/messy.html': 'Messy table',
  'demo/cards.html': 'Cards',
  'demo/two-tables.html': 'Two tables',
  'demo/views.html': 'Views',
  'demo/languages.html': 'Languages',
  'demo/api.html': 'JSON API',
  'demo/whole-list.html': 'Bulk',
  'cities/': 'Server HTML',
};

/** `root` is the URL of the site's root, such as `../`. `here` is a key of `PAGES`, or `manual/`. */
export function headerHtml(root: string, here: string): string {
  const links = Object.entries(PAGES).map(
    ([path, title]) => `<a href="${root}${path}"${path === here ? ' aria-current="page"' : ''}>${title}</a>`,
  );
  return `<header>
  <a href="${root}">x-pager</a>
  <a href="${root}manual/" class="to-manual"${here === 'manual/' ? ' aria-current="true"' : ''}>Manual</a>
  <nav aria-label="Demo pages">
    ${links.join('\n    ')}
  </nav>
</header>`;
}
