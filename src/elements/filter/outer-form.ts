// What a filter can tell of a form around it.
import { FILTER, TABLE } from '../../core/tags.js';

export type Field = HTMLInputElement | HTMLButtonElement | HTMLSelectElement | HTMLTextAreaElement;

const FIELDS = 'input, button, select, textarea';

export const fieldsIn = (root: Element): Field[] => [...root.querySelectorAll<Field>(FIELDS)];

export const isSubmitButton = ({ type }: Field): boolean => type === 'submit' || type === 'image';

/** `<button formaction="/export">` has a job of its own. */
export const hasOwnAction = (button: Field): boolean => button.matches('[formaction], [formmethod]');

/** Attributes are read, since a field named `method` hides the property. */
function submitsByGet(form: HTMLFormElement): boolean {
  const defaultButton = fieldsIn(form).find(isSubmitButton);
  const isOtherMethod = form.matches('[method=post i], [method=dialog i]');
  return !isOtherMethod && !(defaultButton && hasOwnAction(defaultButton));
}

/**
 * Whether a form is there to send the search to the server, as `<form action="/search">` above a list is.
 * A form around the rows is more often there to act on them, and one with no `method` or `action` is often a script's.
 */
export function isSearchForm(form: HTMLFormElement, linksLoadPages: boolean): boolean {
  if (!submitsByGet(form)) return false;
  const isForServer = form.matches('[method], [action]');
  const holdsRows = form.querySelector(`${TABLE}, table:not(${FILTER} *)`) !== null;
  return holdsRows ? isForServer && linksLoadPages : isForServer || linksLoadPages;
}

/** A field or a submit button that is of no use without a form, and has none. */
const isStranded = (field: Field): boolean =>
  !field.form && !field.onclick && !field.closest(FILTER) && (field.name !== '' || isSubmitButton(field));

/**
 * HTML has no form within a form. The parser drops the inner start tag, and takes the inner end tag for the outer
 * form's. That form then ends right after the element that holds the filter, and what was to follow is outside it.
 * Where it was meant to end is lost, so this can be noticed but not mended.
 */
export function wasClosedEarly(form: HTMLFormElement, filter: Element): boolean {
  if (!form.lastChild?.contains(filter)) return false;
  for (let next = form.nextElementSibling; next; next = next.nextElementSibling) {
    const fields = next.matches(FIELDS) ? [next as Field] : fieldsIn(next);
    if (fields.some(isStranded)) return true;
  }
  return false;
}
