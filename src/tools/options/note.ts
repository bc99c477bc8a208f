// The message beside a select that cannot list its values. A closed select shows no option but the chosen one.

const NOTE = 'data-x-note';
const SELECT = 'select[data-options]';

function addNote(after: Element): Element {
  const note = document.createElement('span');
  note.setAttribute(NOTE, '');
  after.after(note);
  return note;
}

/** Shows a text after a select, or with none takes it away. */
export function drawNote(select: HTMLSelectElement, text?: string): void {
  // Within a label, it would become part of the select's name.
  const control = select.closest('label') ?? select;
  const next = control.nextElementSibling;
  const present = next?.hasAttribute(NOTE) ? next : undefined;
  if (!text) return present?.remove();

  const note = present ?? addNote(control);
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
