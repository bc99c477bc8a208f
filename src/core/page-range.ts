import { oneOf, resolve, type Rules, whole } from './rules.js';
import { toWhole } from './text.js';

/** Which page numbers a pager shows. */
export interface RangeOptions {
  /** Which numbers show. `more` has one link in their place, which adds the next page under the rows. @default elided */
  mode?: 'elided' | 'fixed' | 'adaptive' | 'compact' | 'simple' | 'more';
  /** Pages on each side of the current one; in `adaptive` mode, steps, and 5 by default. @default 4 */
  around?: number;
  /** Pages at each end. @default 1 */
  ends?: number;
  /** Items in `fixed` mode, gaps counted. @default 7 */
  slots?: number;
}

/** Page numbers, and gaps for those left out. */
export type PageRange = (number | 'gap')[];

export const rangeRules: Rules<RangeOptions> = {
  mode: oneOf(['elided', 'fixed', 'adaptive', 'compact', 'simple', 'more'], 'elided'),
  around: whole(0, 100),
  ends: whole(0, 100, 1),
  slots: whole(1, 100, 7),
};

const run = (first: number, length: number, step = 1): number[] =>
  Array.from({ length }, (_, index) => first + index * step);

const tidy = (numbers: number[], pages: number): number[] =>
  [...new Set(numbers)].filter((number) => number > 0 && number <= pages).sort((a, b) => a - b);

type Mode = (page: number, pages: number, options: Required<RangeOptions>) => PageRange;

const modes: Record<Required<RangeOptions>['mode'], Mode> = {
  // 1 … 14 15 16 17 18 19 20 21 22 … 39
  elided(page, pages, { around = 4, ends }) {
    if (pages <= 2 * (around + ends)) return run(1, pages);
    const shown = tidy(
      [...run(1, ends), ...run(page - around, 2 * around + 1), ...run(pages, ends, -1)],
      pages,
    );
    // A single missing page takes no more room than a gap would.
    return [...shown, pages + 1]
      .flatMap((number, index): PageRange => {
        const missing = number - 1 - (shown[index - 1] ?? 0);
        if (missing === 0) return [number];
        return [missing > 1 ? 'gap' : number - 1, number];
      })
      .slice(0, -1);
  },

  // 1 … 4 5 6 … 20
  fixed(page, pages, { slots, ends }) {
    if (pages <= slots) return run(1, pages);
    const first = Math.max(1, Math.min(page - Math.floor((slots - 1) / 2), pages - slots + 1));
    const range: PageRange = run(first, slots);
    // The ends and their gaps must leave a slot for the current page.
    const kept = Math.min(ends, Math.floor((slots - 3) / 2));
    if (kept > 0 && first > 1) range.splice(0, kept + 1, ...run(1, kept), 'gap');
    if (kept > 0 && first + slots <= pages)
      range.splice(-kept - 1, kept + 1, 'gap', ...run(pages - kept + 1, kept));
    return range;
  },

  // 1 2 3 4 5 6 7 8 9 10 11 20 30 40
  adaptive(page, pages, { around = 5 }) {
    const numbers = [1, pages];
    for (let step = 1; step <= pages; step *= 10) {
      const steps = Math.floor(page / step);
      if (steps < around) numbers.push(...run(0, steps + 11, step));
      else numbers.push(...run((steps - around) * step, 2 * around + 1, step));
    }
    return tidy(numbers, pages);
  },

  compact: (page) => [page],
  simple: () => [],
  more: () => [],
};

/** The page numbers and gaps to show. The work grows with the result, not with `pages`. */
export function pageRange(options: RangeOptions & { page: number; pages: number }): PageRange {
  const checked = resolve(rangeRules, options) as Required<RangeOptions>;
  const pages = toWhole(options.pages);
  if (!pages) return [];
  const page = Math.min(toWhole(options.page) || 1, pages);
  return modes[checked.mode](page, pages, checked);
}
