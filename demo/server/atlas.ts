// The work on the whole list of cities: a total and facets in each reply, a file, and a bulk action.
import { csvStream, pagedList, readQuery, readSelection, type RowsQuery } from 'x-pager/server';
import { type Database, SETTINGS } from './database.ts';

function* linesOf(db: Database, query: RowsQuery): Generator<unknown[]> {
  yield ['City', 'Country', 'Region', 'Visited', 'Population'];
  for (const { name, country, region, visited, population } of db.each(query))
    yield [name, country, region, visited, population];
}

export async function serveAtlas(db: Database, url: URL): Promise<Response | undefined> {
  if (url.pathname === '/api/atlas') {
    const list = await pagedList(url, { ...SETTINGS, count: db.count, rows: (query) => [...db.each(query)] });
    const query = readQuery(url, SETTINGS);
    const meta = { population: db.population(query) };
    return Response.json({ ...list, meta, facets: { region: db.regions(query) } });
  }

  if (url.pathname === '/api/atlas.csv') {
    const headers = {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename=cities.csv',
    };
    return new Response(csvStream(linesOf(db, readQuery(url, SETTINGS))), { headers });
  }
}

export function markCities(db: Database, form: URLSearchParams): Response {
  const selection = readSelection(form, SETTINGS);
  const visited = form.get('visited') === 'yes';
  if (!db.mark(selection, visited)) {
    return new Response('The list has changed, so nothing was marked. Look again, and retry.', {
      status: 409,
    });
  }
  return new Response(`Marked as ${visited ? '' : 'not '}visited: ${selection.count.toLocaleString('en')}`);
}
