import { element, root } from './dom.ts';

/** The build fills this in from src/locales. */
declare const LANGUAGES: string[];

export const languages = ['en', ...LANGUAGES];

export const directionOf = (lang: string): string => (/^(ar|he)\b/.test(lang) ? 'rtl' : 'ltr');

export const nameOf = (lang: string, spokenIn = lang): string =>
  new Intl.DisplayNames(spokenIn, { type: 'language' }).of(lang)!;

/** Adds a language's script tag to a page, once. English is built in. */
export function loadLocale(lang: string, page = document): void {
  const { href: src } = new URL(`dist/locales/${lang}.min.js`, root);
  if (lang !== 'en' && ![...page.scripts].some((script) => script.src === src))
    page.head.append(element('script', { src }));
}

/** Gives an element a language, with its direction and its labels. `de-CH` has the labels of `de`. */
export function setLanguage(target: HTMLElement, lang: string): void {
  loadLocale(languages.includes(lang) ? lang : new Intl.Locale(lang).language);
  Object.assign(target, { lang, dir: directionOf(lang) });
}
