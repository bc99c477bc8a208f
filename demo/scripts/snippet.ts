// Turns the playground's choices into HTML.
import { directionOf } from './locales.ts';

/** The build fills this in, by the name of each view. */
declare const BOOTSTRAP_URLS: Record<string, string>;

/** The form's values by name. A control that is unticked or disabled is missing. */
export type Choices = Record<string, string | undefined>;

const THEMES: Record<string, Record<string, string>> = {
  indigo: { accent: '#4f46e5', 'accent-text': '#fff' },
  pills: { accent: '#0f766e', 'accent-text': '#fff', border: 'transparent', radius: '2em' },
  dense: { accent: '#fbbf24', 'accent-text': '#000', radius: '0', size: '1.75em', gap: '2px' },
};

const INDICATORS: Record<string, Record<string, string>> = {
  arrows: { first: '⇤', prev: '←', next: '→', last: '⇥' },
  words: { first: 'Newest', prev: 'Newer', next: 'Older', last: 'Oldest' },
};

/** A value that equals its default is left out of the HTML. */
function rangeAttributes(choices: Choices): string[] {
  const defaults = { mode: 'elided', around: choices.mode === 'adaptive' ? '5' : '4', ends: '1', slots: '7' };
  return Object.entries({ total: '', ...defaults, view: 'default' })
    .filter(([name, value]) => choices[name] && choices[name] !== value)
    .map(([name]) => `${name}="${choices[name]}"`);
}

function indicatorAttributes({ indicators = '', lang = 'en', 'first-last': hasEnds }: Choices): string[] {
  const signs = INDICATORS[indicators] ?? {};
  // The browser mirrors the default angle quotes in right-to-left text, but not arrows.
  const mirrored: Record<string, string> = { first: 'last', prev: 'next', next: 'prev', last: 'first' };
  const flips = indicators === 'arrows' && directionOf(lang) === 'rtl';
  return Object.keys(signs)
    .filter((name) => hasEnds || name === 'prev' || name === 'next')
    .map((name) => `${name}-indicator="${signs[flips ? mirrored[name] : name]}"`);
}

function pagerTag(choices: Choices): string {
  const { lang = 'en' } = choices;
  const attributes = [
    ...rangeAttributes(choices),
    ...['summary', 'first-last', 'jump', 'group-digits'].filter((name) => choices[name]),
    choices.sizes && 'page-sizes="10 25 50"',
    ...indicatorAttributes(choices),
    lang !== 'en' && `lang="${lang}"`,
    directionOf(lang) === 'rtl' && 'dir="rtl"',
  ].filter(Boolean);
  const line = attributes.join(' ');
  return `<x-pager${line.length > 60 ? `\n  ${attributes.join('\n  ')}\n` : ` ${line}`}></x-pager>`;
}

function styleTag({ theme = '' }: Choices): string {
  const lines = Object.entries(THEMES[theme] ?? {}).map(
    ([name, value]) => `    --x-pager-${name}: ${value};`,
  );
  return lines[0] ? `<style>\n  x-pager {\n${lines.join('\n')}\n  }\n</style>\n` : '';
}

/** The start of a page, with the tags that load the library, the language and the stylesheet of a view. */
export function headHtml({ view = 'default', lang }: Choices): string {
  return [
    '<!doctype html>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    view !== 'default' && `<link rel="stylesheet" href="${BOOTSTRAP_URLS[view]}">`,
    '<script src="x-pager.min.js"></script>',
    lang !== 'en' && `<script src="locales/${lang}.min.js"></script>`,
  ]
    .filter(Boolean)
    .join('\n');
}

export const bodyHtml = (choices: Choices): string => styleTag(choices) + pagerTag(choices);
