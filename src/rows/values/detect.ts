import type { ValueType } from '../../core/types.js';
import { type KindName, kinds, kindsWithUnits } from './kinds.js';
import { number } from './number.js';
import { hasDigit, plain, type Reader } from './reader.js';

const SAMPLE_SIZE = 100;
const MAX_FORMS = 50;
const MONTHS_IN_YEAR = 12;
/** A column is text, with no kind tried, if fewer than one cell in this many has a digit. */
const CELLS_PER_DIGIT = 20;
const ENGLISH_TIMES = /\d|\b(jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|noon|midnight)/;

/** Cells spread over all of a column. */
function sampleOf(texts: string[]): string[] {
  const count = Math.min(texts.length, SAMPLE_SIZE);
  return Array.from({ length: count }, (_, index) =>
    plain(texts[Math.floor((index * texts.length) / count)]),
  );
}

/** One cell for each way of writing, apart from the digits: `1 kB`, `7 kB`, `2 MB` gives `7 kb`, `2 mb`. */
function formsOf(texts: string[]): string[] {
  const forms = new Map<string, string>();
  for (const text of texts) {
    forms.set(text.replace(/\d+/g, ''), text);
    if (forms.size > MAX_FORMS) break;
  }
  return [...forms.values()].map(plain);
}

/** A quick guess, because asking `Intl` for the names of the months is slow. */
function mayBeMonths(sample: string[], lang: string): boolean {
  if (new Set(sample).size > MONTHS_IN_YEAR) return false;
  const isEnglish = /^en\b/.test(lang);
  return !isEnglish || sample.some((text) => ENGLISH_TIMES.test(text));
}

/** Of all the kinds, only the names of months need no digit. */
function isPlainlyText(sample: string[], lang: string): boolean {
  const hasFewDigits = sample.filter(hasDigit).length * CELLS_PER_DIGIT < sample.length;
  return hasFewDigits && !mayBeMonths(sample, lang);
}

/** `1999`, `2004`, `12`: whole numbers with a stray among them are not years. As text, they keep their order. */
const readsOnlyWholeNumbers = (sample: string[], strays: string[]): boolean =>
  sample.every((text) => /^\d+$/.test(text) || strays.includes(text));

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
    if (kind === 'date' && readsOnlyWholeNumbers(sample, strays)) continue;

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

/** One cell outside the sample may show that the unit matters, as `2 MB` does among `kB`. No other stray has a say. */
function kindByRareUnit(
  texts: string[],
  sample: string[],
  typedShare: number,
  lang: string,
): KindName | undefined {
  const hasUnit = sample.some((text) => /\d ?\p{L}/u.test(text));
  if (!hasUnit) return undefined;

  const wider = [...sample, ...formsOf(texts)];
  const kind = bestKind(wider, typedShare, lang);
  if (!kind || !(kind in kindsWithUnits)) return undefined;

  const read = kinds[kind](wider, lang);
  const readsSample = sample.every((text) => read(text) !== undefined || !hasDigit(text));
  return readsSample ? kind : undefined;
}

function detectKind(
  texts: string[],
  sample: string[],
  typedShare: number,
  lang: string,
): KindName | undefined {
  const kind = bestKind(sample, typedShare, lang);
  if (kind !== 'number' || texts.length <= SAMPLE_SIZE) return kind;
  return kindByRareUnit(texts, sample, typedShare, lang) ?? 'number';
}

/**
 * The kind of a column's texts and its reader, or undefined for a column of text. `typedShare` is the share of its
 * values that are numbers or dates already.
 */
export function readerFor(
  texts: string[],
  typedShare: number,
  lang: string,
  type?: ValueType,
): { kind: KindName; read: Reader } | undefined {
  const sample = sampleOf(texts);
  const kind = type || detectKind(texts, sample, typedShare, lang);
  if (!kind || kind === 'text' || !Object.hasOwn(kinds, kind)) return undefined;

  // Some kinds judge by the first cells, which in a sorted column are all alike. So the sample goes first.
  const leading = texts.length > SAMPLE_SIZE ? sample : [];
  const read = kinds[kind](leading.concat(texts.map(plain)), lang);
  if (!type || type === 'date') return { kind, read: (text) => read(plain(text)) };

  // A declared type also reads a number with no unit, or with the only unit that its column has.
  const readNumber = number([], lang);
  return { kind, read: (text) => read(plain(text)) ?? readNumber(plain(text)) };
}
