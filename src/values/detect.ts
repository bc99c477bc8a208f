import { spread } from '../core/spread.js';
import type { ValueType } from '../core/types.js';
import { intervalStart } from './interval.js';
import { type KindName, kinds, kindsWithUnits } from './kinds.js';
import { number } from './numbers/number.js';
import { isPlaceholder } from './placeholders.js';
import { hasDigit, plain, type Reader, readInfinity, readsNothing } from './reader.js';

const SAMPLE_SIZE = 100;
const MAX_FORMS = 50;
/** Twelve months, long and short, and some strays. */
const MAX_DIFFERENT_NAMES = 36;
/** A column is text, with no kind tried, if fewer than one cell in this many has a digit. */
const CELLS_PER_DIGIT = 20;
const DIGITS_ALONE = /^\d{1,15}$/;
const ENGLISH_NAMES =
  /^(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun|noon|midnight)/;

/** A cell's text as every kind gets it. */
const valueText = (text: string): string => plain(intervalStart(text));

/** `NULL` and `inf` may stand in a column of any kind, so they have no say in which it is. */
const tellsKind = (text: string): boolean => !isPlaceholder(text) && readInfinity(text) === undefined;

/** Cells spread over all of a column. */
const spreadOver = (texts: string[]): string[] => spread(texts.length, SAMPLE_SIZE).map((at) => texts[at]);

/** One cell for each way of writing, apart from the digits: `1 kB`, `7 kB`, `2 MB` gives `7 kb`, `2 mb`. */
function formsOf(texts: string[]): string[] {
  const forms = new Map<string, string>();
  for (const text of texts) {
    forms.set(text.replace(/\d+/g, ''), text);
    if (forms.size > MAX_FORMS) break;
  }
  return [...forms.values()].filter(tellsKind).map(valueText);
}

/** Of all the kinds, only the names of months and weekdays need no digit. Asking `Intl` for those is slow. */
function isPlainlyText(sample: string[], lang: string): boolean {
  if (sample.filter(hasDigit).length * CELLS_PER_DIGIT >= sample.length) return false;
  if (new Set(sample).size > MAX_DIFFERENT_NAMES) return true;
  return /^en\b/.test(lang) && !sample.some((text) => ENGLISH_NAMES.test(text));
}

/**
 * `May`, `May`, `Zoe`: with no number, names are left to the kind for months.
 * `1999`, `2004`, `12`: whole numbers with a stray among them are not years. As text, they keep their order.
 */
const mayBeDates = (sample: string[], strays: string[]): boolean =>
  sample.some(hasDigit) && sample.some((text) => !/^\d+$/.test(text) && !strays.includes(text));

/** The share of a sample that a kind reads. `strays` are the cells that it does not. */
function fittingShare(sample: string[], strays: string[]): number {
  const fitting = sample.length - strays.length;
  const differentStrays = new Set(strays).size;
  const differentFitting = new Set(sample).size - differentStrays;
  // A placeholder such as "unknown" counts once however often it is written, unless a single value fits.
  const against = differentFitting > 1 ? differentStrays : strays.length;
  return fitting / (fitting + against);
}

/** The kind that reads the most cells of a sample, if that is more than half of the column. */
function bestKind(sample: string[], typedShare: number, lang: string): KindName | undefined {
  if (typedShare === 0 && isPlainlyText(sample, lang)) return undefined;

  let best: KindName | undefined = typedShare > 0.5 ? 'number' : undefined;
  let bestCount = 0;
  for (const kind of Object.keys(kinds) as KindName[]) {
    const read = kinds[kind](sample, lang);
    const strays = sample.filter((text) => read(text) === undefined);
    if (kind === 'date' && !mayBeDates(sample, strays)) continue;

    const count = sample.length - strays.length;
    const share = typedShare + (1 - typedShare) * fittingShare(sample, strays);
    if (count > bestCount && share > 0.5) {
      best = kind;
      bestCount = count;
    }
    if (strays.length === 0) break;
  }
  return best;
}

function kindOf(texts: string[], typedCount: number, lang: string): KindName | undefined {
  // Most columns have no placeholder, and a column of text is then never looked at whole.
  const telling = spreadOver(texts).every(tellsKind) ? texts : texts.filter(tellsKind);
  const sample = spreadOver(telling).map(valueText);
  const typedShare = typedCount === 0 ? 0 : typedCount / (typedCount + telling.length);

  const kind = bestKind(sample, typedShare, lang);
  const hasUnit = sample.some((text) => /\d ?\p{L}/u.test(text));
  if (kind !== 'number' || !hasUnit || telling.length <= SAMPLE_SIZE) return kind;

  // One cell outside the sample may show that the unit matters, as `2 MB` does among `kB`. No other stray has a say.
  const wider = [...sample, ...formsOf(telling)];
  const widerKind = bestKind(wider, typedShare, lang);
  if (!widerKind || !(widerKind in kindsWithUnits)) return kind;
  const read = kinds[widerKind](wider, lang);
  return sample.every((text) => read(text) !== undefined || !hasDigit(text)) ? widerKind : kind;
}

/** The texts that are no placeholders, as a kind gets them. */
export function valueTexts(texts: string[]): string[] {
  const values = texts.filter((text) => !isPlaceholder(text));
  // Some kinds judge by the first cells, which in a sorted column are all alike. So a sample goes first.
  const leading = values.length > SAMPLE_SIZE ? spreadOver(values) : [];
  return leading.concat(values).map(valueText);
}

/**
 * The kind of a column's texts, their reader and what that was given, or undefined for a column of text.
 * `typedCount` is how many of its values are numbers or dates already.
 */
export function readerFor(
  texts: string[],
  typedCount: number,
  lang: string,
  type?: ValueType,
): { kind: KindName; read: Reader; values: string[] } | undefined {
  const kind = type || kindOf(texts, typedCount, lang);
  if (!kind || kind === 'text' || !Object.hasOwn(kinds, kind)) return undefined;

  const values = valueTexts(texts);
  const readKind = kinds[kind](values, lang, Boolean(type));
  // A declared type also reads a number with no unit, or with the only unit that its column has.
  const readNumber = type && type !== 'date' && type !== 'time' ? number([], lang) : readsNothing;
  const read: Reader = (text) => {
    // Plain digits need no tidying.
    if (DIGITS_ALONE.test(text)) return readKind(text) ?? readNumber(text);
    if (isPlaceholder(text)) return undefined;
    const value = valueText(text);
    return readInfinity(value) ?? readKind(value) ?? readNumber(value);
  };
  return { kind, read, values };
}
