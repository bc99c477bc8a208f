import { test } from 'node:test';
import { launch, open, serve, shownColumn } from '../support/browser.js';
import { documentOf, eventually, FULL } from './support.js';

const FORM = `<x-filter><form>
  <input name="q"><input type="date" name="at"><input type="date" name="at_min"><input type="date" name="at_max">
</form></x-filter>`;

// Summer time starts in Chicago on March 10, and ends in Sydney on April 7.
const INSTANTS = {
  a: '2024-03-10T05:30:00Z',
  b: '2024-03-10T06:30:00Z',
  c: '2024-03-11T04:30:00Z',
  d: '2024-03-11T05:30:00Z',
  e: '2024-04-06T12:30:00Z',
  f: '2024-04-06T13:30:00Z',
  g: '2024-04-07T13:30:00Z',
  h: '2024-04-07T14:30:00Z',
};

const dataTable = (convert) => `<x-table>${FORM}<table><thead><tr>
    <th data-field="id">Id</th><th data-field="at" data-format="date">At</th>
  </tr></thead></table></x-table>
  <script>
    document.querySelector('x-table').rows =
      Object.entries(${JSON.stringify(INSTANTS)}).map(([id, iso]) => ({ id, at: ${convert} }));
  </script>`;

const inChicago = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'America/Chicago' }).format;

function markupTable(cell) {
  const rows = Object.entries(INSTANTS).map(
    ([id, iso]) => `<tr><td>${id}</td>${cell(iso, inChicago(new Date(iso)))}</tr>`,
  );
  return `<x-table>${FORM}<table><thead><tr><th>Id</th><th>At</th></tr></thead><tbody>${rows.join('')}</tbody></table></x-table>`;
}

const pages = {
  '/text': dataTable('iso'),
  '/dates': dataTable('new Date(iso)'),
  '/numbers': dataTable('Date.parse(iso)'),
  '/time': markupTable((iso, text) => `<td><time datetime="${iso}">${text}</time></td>`),
  '/seconds': markupTable((iso, text) => `<td data-sort="${Date.parse(iso) / 1000}">${text}</td>`),
};
const origin = await serve((url) => documentOf(FULL + pages[url.pathname]));
const page = await open(await launch());

for (const [zone, path, day, ids] of [
  ...['/text', '/dates', '/numbers'].flatMap((path) => [
    ['America/Chicago', path, '2024-03-10', ['b', 'c']],
    ['Australia/Sydney', path, '2024-04-07', ['f', 'g']],
  ]),
  ...['/time', '/seconds'].flatMap((path) => [
    ['America/Los_Angeles', path, '2024-03-10', ['b', 'c']],
    ['Australia/Sydney', path, '2024-03-10', ['b', 'c']],
  ]),
]) {
  test(`in ${zone}, ${path} keeps the rows that show ${day}`, async () => {
    await page.emulateTimezone(zone);
    for (const query of [`at_min=${day}&at_max=${day}`, `at=${day}`]) {
      await page.goto(`${origin}${path}?${query}`);
      await eventually(() => shownColumn(page), ids);
    }
  });
}
