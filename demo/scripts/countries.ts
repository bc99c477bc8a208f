// The table of countries whose language a visitor chooses. The URL holds the choice, as `?lang=fr`.
import type { XTable } from 'x-pager';
import { root } from './dom.ts';
import { languages, nameOf, setLanguage } from './locales.ts';

const HEADERS: Record<string, [country: string, area: string]> = {
  ar: ['البلد', 'المساحة (كم²)'],
  de: ['Land', 'Fläche (km²)'],
  en: ['Country', 'Area (km²)'],
  es: ['País', 'Superficie (km²)'],
  fr: ['Pays', 'Superficie (km²)'],
  he: ['מדינה', 'שטח (קמ״ר)'],
  hi: ['देश', 'क्षेत्रफल (किमी²)'],
  id: ['Negara', 'Luas (km²)'],
  it: ['Paese', 'Superficie (km²)'],
  ja: ['国', '面積 (km²)'],
  ko: ['국가', '면적 (km²)'],
  nl: ['Land', 'Oppervlakte (km²)'],
  pl: ['Kraj', 'Powierzchnia (km²)'],
  pt: ['País', 'Área (km²)'],
  ru: ['Страна', 'Площадь (км²)'],
  tr: ['Ülke', 'Yüzölçümü (km²)'],
  uk: ['Країна', 'Площа (км²)'],
  vi: ['Quốc gia', 'Diện tích (km²)'],
  zh: ['国家', '面积 (km²)'],
  'zh-Hant': ['國家', '面積 (km²)'],
};

export async function showCountries(): Promise<void> {
  const table = document.querySelector<XTable>('#countries')!;
  const select = document.querySelector<HTMLSelectElement>('[name=lang]')!;
  const defaultLang = table.lang;
  const options = languages.map((lang) => new Option(nameOf(lang, 'en'), lang));
  select.append(...options.sort((a, b) => a.text.localeCompare(b.text, 'en')));
  const reply = await fetch(new URL('demo/data/countries.json', root));
  const countries = (await reply.json()) as { code: string; area: number | null }[];

  function followUrl(): void {
    const asked = new URLSearchParams(location.search).get('lang');
    const lang = languages.find((known) => known === asked) ?? defaultLang;
    select.value = lang;
    if (table.rows && lang === table.lang) return;
    setLanguage(table, lang);
    const [country, area] = HEADERS[lang] ?? HEADERS.en;
    table.querySelector('#country')!.textContent = country;
    table.querySelector('#area')!.textContent = area;
    const names = new Intl.DisplayNames(lang, { type: 'region' });
    table.rows = countries.map(({ code, area }) => ({ name: names.of(code), area }));
  }

  select.addEventListener('change', () => {
    const url = new URL(location.href);
    url.searchParams.set('lang', select.value);
    // A name in the last language would find nothing in this one.
    for (const param of ['countries-q', 'countries-page']) url.searchParams.delete(param);
    history.pushState(history.state, '', url);
    followUrl();
  });
  addEventListener('popstate', followUrl);
  followUrl();
}
