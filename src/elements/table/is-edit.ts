import { FILTER, HEADER, PAGER, TABLE } from '../../core/tags.js';
import { changedElement } from '../controllers/edits-controller.js';
import { DATA_BODY } from '../../core/tags.js';
import { PEEK } from './styles.js';

/** What the elements set on the author's nodes. None of these changes what a row says. */
const OWN_ATTRIBUTES = ['aria-sort', 'tabindex', PEEK];

/** A morph takes away a pager's view and a header's `direction`, also where it changes nothing else. */
function undoesDrawing({ target, attributeName, removedNodes }: MutationRecord): boolean {
  const header = target as Element & { direction?: string };
  if (attributeName === 'direction') return !!header.direction && !header.hasAttribute(attributeName);
  return [...removedNodes].some((node) => (node as Element).slot === 'view');
}

/** Whether a change within a table is a script's edit. What the elements do to themselves is not. */
export function isEdit(change: MutationRecord, host: Element): boolean {
  const { target, attributeName } = change;
  // The host's other attributes are options or marks of its own. Its id is what `for` finds it by.
  if (attributeName && target === host) return attributeName === 'id';
  if (undoesDrawing(change)) return true;
  if (attributeName && OWN_ATTRIBUTES.includes(attributeName)) return false;
  // A selection names the checkboxes of each page that is shown. Such a name is no part of a cell's text.
  if (attributeName === 'aria-label' && (target as Element).matches('input[type=checkbox]')) return false;

  const element = changedElement(change);
  // A node that has left the host since can no longer be traced to the pager that drew it.
  if (!element || !host.contains(element)) return false;
  if (element.closest(`${PAGER},${HEADER},[${DATA_BODY}],${FILTER} select`)) return false;
  // A list in a cell looks after its own table, which is no part of that cell's text.
  const owner = element.closest('table')?.closest(TABLE);
  return !owner || owner.contains(host);
}
