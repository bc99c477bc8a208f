import { xPager } from './libraries.js';
import { type Cells, type Change, FIELDS, type Step, type Timing } from './model.js';
import type { Setup, Tab } from './tab.js';

/** The sort, search and page in force after each step. */
function viewsOf(steps: Step[]): Change[] {
  let view: Change = {};
  return steps.map(({ change }) => (view = { ...view, page: 1, ...change }));
}

const known = new Map<string, Cells[]>();

/**
 * Throws unless each step showed what a plain sort and filter give under the library's rules for text.
 * Call it after the last timed step: it warms the page's collator.
 */
export async function checkRows(
  tab: Tab,
  { library, input }: Setup,
  steps: Step[],
  timings: Timing[],
): Promise<void> {
  const views = viewsOf(steps);
  const rules = { order: library.order, blindToAccents: library.blindToAccents };
  const key = JSON.stringify([input, views, rules]);
  if (!known.has(key)) known.set(key, await tab.call('expectedPages', views, rules));

  known.get(key)!.forEach((expected, at) => {
    const { sort } = views[at];
    // Peers may break a tie by an earlier sort, so only their sorted column is compared.
    const text = (cells: Cells): string =>
      cells.map((row) => (sort && library !== xPager ? row[FIELDS.indexOf(sort.field)] : row)).join(' | ');
    if (text(timings[at].shown) !== text(expected)) {
      throw new Error(
        `wrong rows after "${steps[at].name}".\nShown:    ${text(timings[at].shown)}\nExpected: ${text(expected)}`,
      );
    }
  });
}
