// Names are words, and much data is figures. That tells a row of names from a row of data.
import { placesOfFields, squeeze, type TextRow } from '../rows/records/text-rows.js';
import { memo } from '../core/memo.js';
import { date } from '../values/dates/date.js';
import { number } from '../values/numbers/number.js';
import { isBlank, isMissing } from '../values/placeholders.js';
import { hasDigit, hasLetter, type Kind, plain, wordKey } from '../values/reader.js';

/** A code has digits and is no number or date. It is known by its letters: `A-101` is `code a`. */
type Form = 'blank' | 'word' | 'flag' | 'number' | 'date' | `code ${string}`;

/** A cell of the row that is judged, above a column whose cells mostly have one form with digits, or are flags. */
interface Top {
  text: string;
  form: Form;
  usual: Form;
  /** The filled cells below it, and whether any of them is a word. */
  values: string[];
  hasWords: boolean;
}

const ROWS_JUDGED = 30;
const COLUMNS_JUDGED = 100;
/** `0-17` and `<5` more often name a column than stand in one. */
const RANGE = /\d ?[-–/] ?\d|[<>≤≥]/;
const MOST_YEARS_APART = 10;

/** Each cell is read by itself, so the order of day and month, or the decimal mark, does not matter. */
const readerOf = memo((kind: Kind) => kind([], 'en'));

function formOf(cell: string): Form {
  if (isBlank(cell) || isMissing(cell)) return 'blank';
  const text = plain(cell);
  if (!hasDigit(text)) return text === 'true' || text === 'false' ? 'flag' : 'word';
  if (!hasLetter(text) && !RANGE.test(text) && readerOf(number)(text) !== undefined) return 'number';
  return readerOf(date)(text) === undefined ? `code ${wordKey(text)}` : 'date';
}

/** `12`, `$1,200.50`, `2024-03-05`, `555-0100` */
export const isFigure = (cell: string): boolean => hasDigit(plain(cell)) && !hasLetter(cell);

function topsOf([{ cells }, ...below]: TextRow[]): Top[] {
  return cells.slice(0, COLUMNS_JUDGED).flatMap((cell, at) => {
    const text = cell.trim();
    const form = formOf(text);
    if (form === 'blank') return [];
    const column = below.slice(0, ROWS_JUDGED).map((row) => row.cells[at]?.trim() ?? '');
    const all = column.map(formOf);
    const forms = all.filter((it) => it !== 'blank');
    const usual = forms.find((one) => forms.filter((it) => it === one).length > forms.length / 2);
    // `Lobby` above `Room 1` and `Room 2` shows nothing.
    if (!usual || usual === 'word' || (/^code ./.test(usual) && form !== usual)) return [];
    const values = column.filter((_, row) => all[row] !== 'blank');
    return { text, form, usual, values, hasWords: forms.includes('word') };
  });
}

const isYear = (text: string, from = 1900, to = 2099): boolean =>
  /^\d{4}$/.test(text) && Number(text) >= from && Number(text) <= to;

const shareOf = (values: string[], test: (value: string) => boolean): number =>
  values.filter(test).length / values.length;

/** `2023`, `2024` name columns of amounts. Above other years, as in `From` and `Until`, they are values. */
function areYearsInTurn(tops: Top[]): boolean {
  const steps = tops.slice(1).map(({ text }, at) => Math.abs(Number(text) - Number(tops[at].text)));
  if (steps.length === 0 || !tops.every(({ text }) => isYear(text))) return false;
  const values = tops.flatMap((top) => top.values);
  const areClose = steps.some(Boolean) && steps.every((step) => step <= MOST_YEARS_APART);
  return areClose && shareOf(values, (value) => isYear(value, 1700)) < 0.75;
}

/** `2023` above `5` and `7` may be a name, and so may `1`, `2`, `3`. So may `2000` be the rent. */
function mayBeNames(tops: Top[]): boolean {
  const standsOut = ({ text, values }: Top): boolean =>
    isYear(text) && shareOf(values, (value) => isYear(value, 1000, 2999)) <= 0.5;
  const countsUp =
    tops.length > 2 && tops.every(({ text }, at) => Number(text) === Number(tops[0].text) + at);
  return countsUp || tops.every(standsOut);
}

/**
 * What the columns of figures show of the first of these rows, if anything. `City, People` above `Bern, 134000` is
 * names, and `Oslo, 709000` is data.
 */
export function judgeByFigures(rows: TextRow[]): 'names' | 'data' | undefined {
  const tops = rows.length > 0 ? topsOf(rows) : [];
  const alike = tops.filter(({ form, usual }) => form === usual);
  if (areYearsInTurn(alike)) return 'names';
  if (alike.length > 0) return alike.length === tops.length && !mayBeNames(alike) ? 'data' : undefined;
  // `unknown` is no name in a column that has `pending` further down.
  const isName = ({ text, form, usual, hasWords }: Top): boolean =>
    !hasWords && (hasLetter(text) || (form === 'date' && usual === 'number'));
  return tops.some(isName) ? 'names' : undefined;
}

/** A name stands once in its column. `City` above `Village` and `City` is a value. */
const recurs = ([{ cells }, ...below]: TextRow[], at: number): boolean =>
  cells[at] !== '' && below.some((row) => row.cells[at] === cells[at]);

export const hasRepeats = (rows: TextRow[]): boolean => rows[0].cells.some((_, at) => recurs(rows, at));

/** `iso_code, name` above `NO, Norway`: only the first row is written as a programmer writes keys. */
function hasKeysAboveText([first, ...below]: TextRow[]): boolean {
  const isAllKeys = ({ cells }: TextRow): boolean => cells.every((cell) => /^[a-z_]\w*$/.test(cell));
  return below.length > 0 && isAllKeys(first) && !below.some(isAllKeys);
}

/** What the author's headers show of the first of these rows. One word in common may be `chance`. */
export function judgeByFields(rows: TextRow[], fields: string[]): 'names' | 'chance' | undefined {
  const { cells } = rows[0];
  const places = placesOfFields(cells, fields);
  // A number alone, such as `2024`, proves nothing.
  if (places.every((at) => isFigure(cells[at]))) return undefined;

  const named = new Set(places.map((at) => squeeze(cells[at])));
  const namesEveryField = fields.every((field) => named.has(squeeze(field)));
  if (named.size === cells.length || (namesEveryField && named.size > 1)) return 'names';
  if (judgeByFigures(rows) === 'names') return 'names';
  if (places.every((at) => recurs(rows, at))) return undefined;
  if (namesEveryField || named.size > 1) return 'names';

  // `Oslo, City` under the headers City and Kind. It takes a second sign.
  if (cells.some(isFigure)) return 'chance';
  const isUnderOwnHeader = places.some((at) => squeeze(cells[at]) === squeeze(fields[at]));
  return isUnderOwnHeader || hasKeysAboveText(rows) ? 'names' : 'chance';
}

/** Whether the first of these rows is names, in an array or in markup. With no sign, it must be free of figures. */
export function beginsWithNames(rows: TextRow[], fields: string[] = []): boolean {
  // Data that is taken for names is out of sight under the author's headers, so there names must prove themselves.
  if (fields.length > 0) return judgeByFields(rows, fields) === 'names';
  const byFigures = judgeByFigures(rows);
  return byFigures ? byFigures === 'names' : !rows[0].cells.some(isFigure);
}
