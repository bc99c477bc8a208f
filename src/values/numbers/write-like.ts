// Writes a figure as a column's cells are written.
import { type Decimal, decimalOf, digitsOf, divide, round, toNumber } from './decimal.js';
import { type Marks, marksOf, otherMark, writeDigits } from './digits.js';
import { type Form, unitOf } from './forms.js';

export interface Writing {
  /** The column's forms, the largest first. */
  forms: Form[];
  /** The decimals to which the figure is rounded, where the cells show fewer. */
  places: number;
  /** The decimals of the most precise value. */
  valuePlaces: number;
}

/** So 1 kg and 5 g are 1.005 kg. */
const CONVERTED_PLACES = 3;
const SIGNS = /^[-+−–(]\s?|[-+−–(]$|\s?[-−)]$|\)/g;

const wholeOf = ({ digits, decimals }: Form): string => (decimals ? digits.slice(0, -decimals - 1) : digits);

/** The column's own marks. Where it shows none, the language's, as far as they agree with the rest. */
function marksIn(forms: Form[], lang: string): Marks {
  const usual = marksOf(lang);
  const otherThan = (taken: string | undefined, mark: string): string =>
    mark === taken ? otherMark(mark) : mark;

  const wholes = forms.map(wholeOf);
  const ownGroup = /\D/.exec(wholes.join(''))?.[0];
  const [ownDecimal] = forms.flatMap(({ digits }, at) => digits[wholes[at].length] ?? []);
  const decimal = ownDecimal ?? otherThan(ownGroup, usual.decimal);
  // Amounts under a thousand do not show whether they would be grouped. Those with a unit are taken to be.
  const mayGroup = wholes.every((whole) => whole.length <= 3) && forms.some(unitOf);
  const group = ownGroup ?? (mayGroup ? otherThan(decimal, usual.group) : '');
  const isIndian =
    wholes.some((whole) => /\D\d\d\D/.test(whole)) ||
    (usual.isIndian && !wholes.some((whole) => /\d{3}\D\d{3}$/.test(whole)));
  return { decimal, group, isIndian };
}

/** The forms of the largest unit that the figure fills, or else of the smallest. */
function formsForSize(forms: Form[], size: number): Form[] {
  const scaled = forms.filter(({ scale }) => scale);
  const telling = scaled.some(({ value }) => value !== 0)
    ? scaled.filter(({ value }) => value !== 0)
    : scaled;
  const scales = telling.map(({ scale }) => scale!);
  const filled = scales.filter((scale) => scale <= size);
  const chosen = filled.length > 0 ? Math.max(...filled) : Math.min(...scales);
  return telling.filter(({ scale }) => scale === chosen);
}

/** What goes before and after the digits: as in a cell with the same sign, if there is one. */
function affixesOf(alike: Form[], sign: number): [prefix: string, suffix: string] {
  const form = alike.find(({ value }) => Math.sign(value) === sign);
  if (form) return [form.prefix, form.suffix];
  const { prefix = '', suffix = '' } = alike[0] ?? {};
  return [(sign < 0 ? '-' : '') + prefix.replace(SIGNS, ''), suffix.replace(SIGNS, '')];
}

export function writeLike(figure: Decimal, { forms, places, valuePlaces }: Writing, lang: string): string {
  const alike = formsForSize(forms, Math.abs(toNumber(figure)));
  const scale = alike[0]?.scale ?? 1;
  const isConverted = forms.some((form) => form.value !== 0 && (form.scale ?? scale) !== scale);
  const isExact = forms.length === 0 || forms.some((form) => form.isExact);
  const shown = Math.max(0, ...alike.filter((form) => !form.isExact).map(({ decimals }) => decimals));
  const most = Math.max(shown, places, isConverted ? CONVERTED_PLACES : 0, isExact ? valuePlaces : 0);

  const rounded = round(divide(figure, decimalOf(scale)), most);
  const [whole, fraction] = digitsOf(rounded);
  const [prefix, suffix] = affixesOf(alike, Math.sign(toNumber(rounded)));
  // A mean of $1 and $2 is $1.50.
  const hasCents = places > 0 && fraction !== '' && scale === 1 && /\p{Sc}/u.test(prefix + suffix);
  const decimals = fraction.padEnd(Math.max(shown, hasCents ? 2 : 0), '0');

  const digits = writeDigits(whole, decimals, marksIn(forms, lang));
  // `35,-` has no cents.
  return prefix + digits + (decimals ? suffix.replace(/^[.,][-–]/, '') : suffix);
}
