import { element, root } from './dom.ts';

const PAGES = {
  './': 'Cities',
  'demo/orders.html': 'Orders',
  'demo/file.html': 'Your file',
  'demo/messy.html': 'Messy table',
  'demo/cards.html': 'Cards',
  'demo/two-tables.html': 'Two tables',
  'demo/views.html': 'Views',
  'demo/languages.html': 'Languages',
  'demo/api.html': 'JSON API',
  'cities/': 'Server HTML',
};

/** The name, the manual, and a link to every demo page. */
export class SiteHeader extends HTMLElement {
  connectedCallback(): void {
    const here = location.pathname.replace(/index\.html$|page\/\d+\/$/, '');
    const links = Object.entries(PAGES).map(([path, title]) => {
      const { href, pathname } = new URL(path, root);
      return element('a', { href, ariaCurrent: pathname === here ? 'page' : null }, title);
    });
    const manual = new URL('manual/', root);
    const inManual = here.startsWith(manual.pathname);
    this.replaceChildren(
      element(
        'header',
        {},
        element('a', { href: root.href }, 'x-pager'),
        element(
          'a',
          { href: manual.href, className: 'to-manual', ariaCurrent: inManual ? 'true' : null },
          'Manual',
        ),
        element('nav', { ariaLabel: 'Demo pages' }, ...links),
      ),
    );
  }
}
