// Three ways to serve one list: JSON by page number, JSON by cursor, and HTML.
import { pagedList } from 'x-pager/server';
import { citiesPage } from './cities-page.ts';
import { type Database, SETTINGS } from './database.ts';
import { keysetPage } from './keyset.ts';

export async function serveCities(db: Database, url: URL): Promise<Response | undefined> {
  const numbered = { ...SETTINGS, count: db.count, rows: db.rows };

  if (url.pathname === '/api/cities') return Response.json(await pagedList(url, numbered));

  if (url.pathname === '/api/cities/cursor')
    return Response.json(await pagedList(url, { ...SETTINGS, rows: (query) => keysetPage(db, query) }));

  if (/^\/cities(\/page\/\d+)?\/?$/.test(url.pathname)) {
    const paths = { pathTemplate: '/cities/page/{page}/', firstPath: '/cities/' };
    const html = citiesPage(await pagedList(url, { ...numbered, ...paths }));
    return new Response(html, { headers: { 'content-type': 'text/html; charset=utf-8' } });
  }
}
