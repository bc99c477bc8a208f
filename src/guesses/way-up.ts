// The row of a file listing that leads to the folder above.
import { topRows, type Surroundings } from '../columns/row-rule.js';

/** `..`, `../`, `Parent Directory`, `[To Parent Directory]` */
const NAMES_PARENT = /^(\.\.[/\\]?|[^\p{L}\d]{0,3}(to )?parent (directory|folder)[/\]]?)$/iu;
/** `Up`, `Go up`, `Up to higher level directory`, or an arrow alone. */
const SAYS_UP = /\b(up|back|parent)\b|^[^\p{L}\d]*$/iu;
const PARENT_PATH = /^\.\.\/?(\?|$)/;

/** It takes a link, since `..` is also a missing value. `<a href="../">Home</a>` is a page among others. */
function leadsUp(link: Element): boolean {
  const text = link.textContent.trim();
  return NAMES_PARENT.test(text) || (PARENT_PATH.test(link.getAttribute('href')!) && SAYS_UP.test(text));
}

/** `<tr><td><a href="/">Parent Directory</a>`, as the first row of `<td>`. */
export function findWayUp(around: Surroundings): Element[] {
  const first = topRows(around).find((row) => row.querySelector('td'));
  return first && [...first.querySelectorAll('a[href]')].some(leadsUp) ? [first] : [];
}
