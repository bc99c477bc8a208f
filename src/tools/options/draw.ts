// Draws a select's options and its note. Options that stay are the same elements, so an open list keeps its place.

/** One option that is to be there. */
export interface Entry {
  value: string;
  text: string;
  isDisabled?: boolean;
}

/** Tells our options from the author's, also in a copy of the page. */
const MADE = 'data-x-option';

const isMade = (option: HTMLOptionElement): boolean => option.hasAttribute(MADE);

export const authorsOptions = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) => !isMade(option));

/** The entry for "any" goes first, and the others after the author's options. `chosen` are the URL's values. */
export function drawOptions(select: HTMLSelectElement, entries: Entry[], chosen: string[]): void {
  const wanted = new Set(entries.map(({ value }) => value));
  const present = new Map<string, HTMLOptionElement>();
  for (const option of [...select.options].filter(isMade)) {
    if (wanted.has(option.value)) present.set(option.value, option);
    else option.remove();
  }

  let next: HTMLOptionElement | null = null;
  for (const { value, text, isDisabled = false } of [...entries].reverse()) {
    const option = present.get(value) ?? new Option(text, value);
    const isNew = !option.parentNode;
    option.toggleAttribute(MADE, true);
    option.toggleAttribute('disabled', isDisabled);
    // A new text node would count as an edit of the filter's form.
    const node = option.firstChild;
    if (node && node.nodeValue !== text) node.nodeValue = text;
    if (value === '') {
      if (isNew) select.prepend(option);
    } else {
      if (isNew || (next && option.nextElementSibling !== next)) select.insertBefore(option, next);
      next = option;
    }
    // The filter does not fill its controls while the reader types, and would then drop the URL's value.
    const isChosen = chosen.length > 0 ? chosen.includes(value) : value === '';
    if (isNew && isChosen) option.selected = true;
  }
}

/** The message beside a select that cannot list its values. A closed select shows no option but the chosen one. */
const NOTE = 'data-x-note';
export const SELECT = 'select:is([data-options],[data-options-path])';

/** Shows a text after a select, or with none takes it away. */
export function drawNote(select: HTMLSelectElement, text?: string): void {
  // Within a label, it would become part of the select's name.
  const control = select.closest('label') ?? select;
  const next = control.nextElementSibling;
  const present = next?.hasAttribute(NOTE) ? next : undefined;
  if (!text) return present?.remove();

  const note = present ?? control.insertAdjacentElement('afterend', document.createElement('span'))!;
  note.toggleAttribute(NOTE, true);
  // In a shadow root, it is not read as the name of a header that holds the select.
  const root = note.shadowRoot ?? note.attachShadow({ mode: 'open' });
  if (root.textContent !== ` ${text}`) root.textContent = ` ${text}`;
}

/** Takes away the notes whose selects have gone or moved. */
export function removeStrayNotes(filter: Element): void {
  for (const note of filter.querySelectorAll(`[${NOTE}]`)) {
    const control = note.previousElementSibling;
    if (!control?.matches(SELECT) && !control?.querySelector(SELECT)) note.remove();
  }
}
