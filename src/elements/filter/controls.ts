// The controls of a filter's form: what each stands for, and how it is read and filled.
import { fieldOfName } from '../../core/filter-values.js';
import type { UrlFormat } from '../../core/settings.js';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What a control's name stands for: the filter on a field, or another part of the state. */
export type Meaning = { part: 'filters'; field: string } | { part: keyof typeof PARAMS; param: string };

export type Binding = Meaning & { control: Control };

const PARAMS = {
  search: 'searchParam',
  sort: 'sortParam',
  pageSize: 'sizeParam',
  page: 'pageParam',
  cursor: 'cursorParam',
} as const;

/** A name may be written with or without the list's prefix, and as a field or as the dialect spells it. */
export function meaningOf(name: string, format: UrlFormat): Meaning {
  const { paramPrefix = '' } = format;
  for (const part of Object.keys(PARAMS) as (keyof typeof PARAMS)[]) {
    const param = format[PARAMS[part]];
    if (param === name || param === paramPrefix + name) return { part, param };
  }
  return { part: 'filters', field: fieldOfName(name, format) };
}

/** Buttons hold nothing to filter by, and files and passwords must stay out of a URL. */
const NOT_FILTERS = ['submit', 'reset', 'button', 'image', 'file', 'password'];

function isControl(element: Element): element is Control {
  const { name, type } = element as Control;
  return element.matches('input,select,textarea') && name !== '' && !NOT_FILTERS.includes(type);
}

/** The controls of the form within a filter, or with no form those within the filter itself. */
export function bindingsIn(filter: Element, format: UrlFormat): Binding[] {
  const elements = filter.querySelector('form')?.elements ?? filter.querySelectorAll('[name]');
  const bindings = [...elements]
    .filter(isControl)
    .map((control): Binding => ({ control, ...meaningOf(control.name, format) }));
  // A hidden sort or page serves a browser with no script. Here it would be stale.
  return bindings.filter(({ control, part }) => part === 'filters' || control.type !== 'hidden');
}

const isSelect = (control: Control): control is HTMLSelectElement => control.localName === 'select';

const isCheckable = (control: Control): control is HTMLInputElement =>
  control.type === 'checkbox' || control.type === 'radio';

/** One click or key is the whole of a choice, so it needs no pause for more. */
export const isChoice = (control: Control): boolean => isSelect(control) || isCheckable(control);

export const isTextBox = (control: Control): boolean =>
  ['text', 'textarea', 'search', 'email', 'tel', 'url'].includes(control.type);

/** The box shows what is no value, such as half a date, or 31 June. */
export const isUnreadable = (control: Control): boolean => control.validity.badInput;

/** On the way to 2024, a date control has the years 0002, 0020 and 0202, and reports each as a change. */
export const hasUnfinishedYear = (control: Control): boolean =>
  /^(date|month|week)/.test(control.type) && control.value.startsWith('0') && control.matches(':focus');

/** The values that a form would submit for one control. `defaults` are its field's default filter. */
export function valuesOf(control: Control, defaults: string[] = []): string[] {
  if (control.disabled) return [];
  if (isSelect(control)) return [...control.selectedOptions].map(({ value }) => value).filter(Boolean);
  // A slider cannot be empty, so its first position stands for no filter, unless that is the default filter.
  const isAtRest = control.type === 'range' && control.value === control.defaultValue;
  if (isAtRest && !defaults.includes(control.value)) return [];
  const isOff = isCheckable(control) && !control.checked;
  return isOff || !control.value ? [] : [control.value];
}

/** The choice that the markup of a `<select>` makes. */
export function defaultValuesOf(control: Control): string[] {
  const chosen = isSelect(control) && [...control.options].find((option) => option.defaultSelected);
  return chosen ? [chosen.value] : [];
}

/** With no values, the choice is the one whose own value is empty, such as "Any". */
export function fillControl(control: Control, values: string[]): void {
  const isChosen = (value: string): boolean => (values.length > 0 ? values.includes(value) : value === '');
  if (isSelect(control)) {
    for (const option of control.options) {
      if (option.selected !== isChosen(option.value)) option.selected = isChosen(option.value);
    }
  } else if (control.type === 'checkbox' || control.type === 'radio') {
    (control as HTMLInputElement).checked = isChosen(control.value);
  } else if (control.type !== 'hidden') {
    const text = values.join() || (control.type === 'range' ? control.defaultValue : '');
    if (control.value !== text || isUnreadable(control)) control.value = text;
  }
}
