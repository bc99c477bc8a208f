// Fills the languages page with its table of countries, and one pager for each language.
import { showCountries } from './countries.ts';
import { element } from './dom.ts';
import { directionOf, languages, loadLocale, nameOf } from './locales.ts';

void showCountries();

for (const lang of languages) {
  const name = nameOf(lang, 'en');
  const pager = document.createElement('x-pager');
  const attributes = { total: '12345', mode: 'simple', summary: 'rows', navigation: 'push', label: name };
  for (const entry of Object.entries(attributes)) pager.setAttribute(...entry);
  loadLocale(lang);
  document
    .querySelector('#languages')!
    .append(
      element(
        'li',
        {},
        element('h3', {}, `${name} `, element('code', {}, lang)),
        element('div', { lang, dir: directionOf(lang) }, pager),
      ),
    );
}
