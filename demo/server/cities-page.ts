// A page of cities as HTML. Its links and form work with no script; with one, <x-table> swaps each page in.
import { readFileSync } from 'node:fs';
import { ariaSort, renderPager, renderSortLink, type ServerList, type Tag, tag } from 'x-pager/server';
import type { City } from '../cities.ts';
import { headerHtml } from '../header.ts';

const COLUMNS: { field: keyof City; title: string; format?: 'number' }[] = [
  { field: 'name', title: 'City' },
  { field: 'country', title: 'Country' },
  { field: 'region', title: 'Region' },
  { field: 'population', title: 'Population', format: 'number' },
];

const SOURCE = tag('pre')
  .attr('tabindex', 0)
  .text(readFileSync(new URL(import.meta.url), 'utf8'));

const input = (type: string, name: string, value: string): Tag =>
  tag('input').attr('type', type).attr('name', name).attr('value', value);

/** A browser sends only a form's own fields, so the rest of the query rides along hidden. */
function searchForm({ url, state, settings }: ServerList): Tag {
  const kept = [...new URL(url, 'http://localhost').searchParams].filter(([name]) => name !== 'q');
  return tag('form')
    .attr('action', settings.firstPath)
    .attr('role', 'search')
    .append(
      tag('label').append('Search ', input('search', 'q', state.search)),
      kept.map(([name, value]) => input('hidden', name, value)),
      tag('button').text('Search'),
    );
}

function table(list: ServerList<City>): Tag {
  const headers = COLUMNS.map(({ field, title, format }) =>
    tag('th')
      .attr('aria-sort', ariaSort(list, field))
      .attr('data-format', format)
      .html(renderSortLink(list, field, title, { initialDirection: format ? 'desc' : 'asc' })),
  );
  const cells = (city: City): Tag[] =>
    COLUMNS.map(({ field, format }) =>
      tag('td').attr('data-format', format).text(city[field].toLocaleString('en')),
    );
  return tag('table')
    .attr('aria-label', 'Cities')
    .append(
      tag('thead').append(tag('tr').append(headers)),
      tag('tbody').append(list.rows.map((city) => tag('tr').append(cells(city)))),
    );
}

export function citiesPage(list: ServerList<City>): string {
  const cities = tag('x-table')
    .attr('id', 'cities')
    .attr('server', true)
    .attr('navigation', 'push')
    .attr('total', list.total)
    .attr('path-template', list.settings.pathTemplate)
    .attr('first-path', list.settings.firstPath)
    .attr('size-param', 'size')
    .attr('group-digits', true)
    .attr('default-sort', list.settings.defaultSort)
    .append(tag('x-filter').append(searchForm(list)), table(list))
    .html(renderPager(list, { summary: true, around: 1, groupDigits: true }));

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Rendered on the server · x-pager</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/dist/x-pager.css">
<link rel="stylesheet" href="/demo/demo.css">
<script src="/demo/data/scripts/site.js"></script>
<script src="/dist/x-pager.min.js" defer></script>
<body>
${headerHtml('/', 'cities/')}
<main>
  <h1>Rendered on the server</h1>
  <p>SQLite searches, sorts and pages this list. It works with JavaScript off; with it on, nothing reloads.</p>
  ${cities}
  <details><summary>Source</summary><div class="code">${SOURCE}</div></details>
</main>
<footer>
  Cities from <a href="https://www.geonames.org/">GeoNames</a>
  (<a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>).
  Countries from <a href="https://github.com/mledoze/countries">world-countries</a>
  (<a href="https://opendatacommons.org/licenses/odbl/1-0/">ODbL</a>).
</footer>
</body>
</html>
`;
}
