// The words by which a row calls itself a total or a mean, and how much its numbers have to prove besides.
import { memo } from '../core/memo.js';
import { isBlank, isMissing } from '../values/placeholders.js';
import { hasLetter } from '../values/reader.js';

/** The odds against chance that a row's numbers must have, by how likely its name is to be that of data. */
export const ODDS = {
  /** `Total`, `Grand total:` */
  word: 1,
  /** `Total sales`, `All regions` */
  phrase: 10,
  /** `Total War`, `Sum 41`, `Average` */
  name: 100,
};

export interface TotalName {
  kind: 'sum' | 'mean';
  text: string;
  /** One of `ODDS`. */
  needs: number;
}

/** Patterns. The last words have other uses, so they count only alone or before one more word. */
type Words = [sum: string, mean?: string, all?: string];

const WORDS: Record<string, Words> = {
  en: ['(grand |sub[- ]?)?totals?|sum', 'average|avg|mean', 'all|overall'],
  da: ['i alt|totalt', 'gennemsnit'],
  de: ['(zwischen|gesamt)?summe|(ins)?gesamt', 'durchschnitt|mittelwert', 'alle'],
  es: ['totales|suma', 'media|promedio'],
  fi: ['yhteensä|summa', 'keskiarvo'],
  fr: ['sous-total|total général|totaux', 'moyenne', 'ensemble|somme'],
  it: ['(sub)?total[ei]|somma', 'media'],
  nl: ['(sub|eind)?totaal', 'gemiddelde'],
  pl: ['razem|ogółem|suma', 'średnia'],
  pt: ['total geral|soma', 'média'],
  'cs sk': ['celkem|spolu|suma'],
  hu: ['összesen'],
  'id ms': ['jumlah'],
  'nb nn no sv': ['totalt|summa'],
  tr: ['(genel |ara )?toplam', 'ortalama'],
  vi: ['tổng( cộng)?'],
};

/** In their own scripts these can mean nothing else, so they count on a page of any language. */
const ANYWHERE: Words = [
  'итого|всего|разом|усього|σ[υύ]νολο|(ال)?(مجموع|[إا]جمالي)|कुल|합계|총계|소계|[合总総總小][計计]|รวม|^Σ$',
  'среднее|평균|平均',
];

/** A word ends at neither a hyphen nor an apostrophe. Chinese, Japanese and Thai have no spaces to end one. */
const IN_WORD = "(?![\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Thai}])[\\p{L}\\p{M}'’-]";
const LONGEST_NAME = 60;

function patternOf(lists: Words[], place: number, around = `(?<!${IN_WORD})(@)(?!${IN_WORD})`): RegExp {
  return new RegExp(
    around.replace('@', () => lists.flatMap((words) => words[place] ?? []).join('|')),
    'iu',
  );
}

const patternsFor = memo((lang: string) => {
  const languages = ['en', lang.split('-')[0].toLowerCase()];
  const tags = Object.keys(WORDS).filter((key) => key.split(' ').some((tag) => languages.includes(tag)));
  const own = [ANYWHERE, ...tags.map((key) => WORDS[key])];
  return {
    sum: patternOf(own, 0),
    all: patternOf(own, 2, '^(@)( \\S+)?$'),
    mean: patternOf(own, 1, '^(@)$'),
    foreignSum: patternOf(Object.values(WORDS), 0, '^(@)$'),
  };
});

/** `Total (EUR):` gives `Total`. */
const bare = (text: string): string =>
  text
    .replace(/\(.*\)|\[.*\]/g, '')
    .replace(/^[\p{P}\p{S}\s]+|[\p{P}\p{S}\s]+$/gu, '')
    .replace(/\s+/g, ' ');

/** `Oslo`, but not `12 kg` or `NaN`. */
const isWording = (text: string): boolean =>
  hasLetter(text) && !/\p{N}/u.test(text) && !isBlank(text) && !isMissing(text);

/** A capital or a figure within it makes a proper name of a phrase. A script with no capitals may hide one. */
const oddsForPhrase = (text: string): number =>
  /.[\p{Lu}\p{Lo}\p{N}]/u.test(text) ? ODDS.name : ODDS.phrase;

function nameIn(cell: string, lang: string): TotalName | undefined {
  if (cell.length > LONGEST_NAME || !hasLetter(cell)) return undefined;
  const { sum, all, mean, foreignSum } = patternsFor(lang);
  const text = bare(cell);
  const word = sum.exec(text)?.[0];
  if (word) return { kind: 'sum', text, needs: word === text ? ODDS.word : oddsForPhrase(text) };
  if (all.test(text)) return { kind: 'sum', text, needs: oddsForPhrase(text) };
  // A file may be in another language than the page that shows it.
  if (foreignSum.test(text)) return { kind: 'sum', text, needs: ODDS.name };
  return mean.test(text) ? { kind: 'mean', text, needs: ODDS.name } : undefined;
}

/** What a row calls itself, by its first filled cells. Words in the others, as in `Ann, Average`, are a sign of data. */
export function totalName(cells: string[], lang: string): TotalName | undefined {
  for (const [at, cell] of cells.entries()) {
    const name = nameIn(cell, lang);
    if (!name) continue;
    const other = cells.findIndex((text, index) => index !== at && isWording(text));
    if (other < 0) return name;
    if (name.kind === 'mean') continue;
    return { ...name, needs: Math.max(name.needs, other < at ? ODDS.name : ODDS.phrase) };
  }
  return undefined;
}
