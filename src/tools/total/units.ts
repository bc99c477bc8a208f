// Whether a column's amounts can be added up at all.
import { excerpt } from '../../core/text.js';
import type { Form } from './forms.js';
import { Problem, stray } from './problem.js';

/** Signs, brackets, spaces, and the `,-` of a price with no cents. */
const NOT_UNIT = /[-+−–().,\s\p{Cf}]/gu;
/** The `M` of `3.4M €`, or the `万` of `3万円`. */
const SCALE_WORD = /^\s*([万億亿萬兆만억]|\p{L}+)/u;
const SMALLEST_NAMED_SCALE = 1000;

/** What a cell counts: `$` for `($3.4M)`, and `item` for `2 items`. */
export function unitOf({ prefix, suffix, scale = 1 }: Pick<Form, 'prefix' | 'suffix' | 'scale'>): string {
  const after = scale >= SMALLEST_NAMED_SCALE ? suffix.replace(SCALE_WORD, '') : suffix;
  return (prefix + after).replace(NOT_UNIT, '').replace(/(?<=\p{L}{3})s$/u, '');
}

/** `512 B` beside a `2 MB` whose bytes are given in `data-sort`. */
const withoutBytes = (unit: string): string => unit.replace(/^(B|byte)$/, '');

/** Throws unless all the cells of a column of numbers are single amounts of one unit. */
export function checkUnits(forms: Form[]): void {
  // `10–20` and `3/5` sort by their first number, which is not what they are worth.
  const range = forms.find(({ isCompound, scale }) => isCompound && scale);
  if (range) throw stray(range.text);

  const hasScales = forms.some(({ scale = 1 }) => scale >= SMALLEST_NAMED_SCALE);
  const baseOf = (form: Form): string => (hasScales ? withoutBytes(unitOf(form)) : unitOf(form));
  // Zero is the same in every unit.
  const [first, ...others] = forms.filter(({ value }) => value !== 0);
  const odd = others.find((form) => baseOf(form) !== baseOf(first));
  if (odd) throw new Problem('totalMixed', `${excerpt(first.text)}; ${excerpt(odd.text)}`);
}
