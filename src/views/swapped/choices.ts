// A reply shows a filter as it was when the request left. The reader may have changed it since.
import { FILTER } from '../../core/tags.js';

export const FILTER_CONTROLS = `${FILTER} :is(input, select, textarea)`;

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Puts a choice into the control that now stands where its own did. That is most often the same element. */
type Restore = (control: Control) => void;

const isTickable = (element: Element): element is HTMLInputElement =>
  element instanceof HTMLInputElement && (element.type === 'checkbox' || element.type === 'radio');

/** What makes a control the same in two copies of a page. Boxes and radios of one name differ by their values. */
export function controlKey(element: Element): string {
  const tick = isTickable(element) ? [element.type, element.value] : [];
  return JSON.stringify([element.localName, element.getAttribute('name'), ...tick]);
}

/** Runs a change to the markup, after which the filters in `root` hold what the reader had chosen and typed. */
export function keepChoices(root: Element, change: () => void): void {
  const saved = new Map<string, Restore[]>();
  for (const control of root.querySelectorAll<Control>(FILTER_CONTROLS)) {
    const key = controlKey(control);
    const ofSameKey = saved.get(key) ?? [];
    saved.set(key, [...ofSameKey, save(control)]);
  }

  change();

  for (const control of root.querySelectorAll<Control>(FILTER_CONTROLS)) {
    const restore = saved.get(controlKey(control))?.shift();
    restore?.(control);
  }
}

function save(control: Control): Restore {
  if (control instanceof HTMLSelectElement) {
    const values = new Set([...control.selectedOptions].map((option) => option.value));
    return (select) => choose(select as HTMLSelectElement, values);
  }
  if (isTickable(control)) {
    const { checked } = control;
    return (box) => tick(box as HTMLInputElement, checked);
  }
  const { value, defaultValue, type } = control;
  const wasEdited = value !== defaultValue && type !== 'file';
  return (field) => {
    // Setting the same text would still end a composition.
    if (wasEdited && field.value !== value) field.value = value;
  };
}

function tick(box: HTMLInputElement, checked: boolean): void {
  if (box.checked !== checked) box.checked = checked;
}

/** If its one choice is gone, a menu shows what the server selected, or else its first option. */
function choose(select: HTMLSelectElement, values: Set<string>): void {
  const options = [...select.options];
  if (select.multiple) {
    for (const option of options) option.selected = values.has(option.value);
    return;
  }
  const isDropDown = select.size <= 1;
  const chosen =
    options.find((option) => values.has(option.value)) ??
    options.findLast((option) => option.defaultSelected) ??
    options.find((option) => isDropDown && !option.matches('[disabled], optgroup[disabled] > *'));
  select.selectedIndex = chosen?.index ?? -1;
}
