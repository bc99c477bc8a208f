// What a form's controls tell of the fields that they filter.
import type { FilterField } from '../../list/roles.js';
import { type Binding, type Control, isChoice, isTextBox } from './controls.js';

/** By the attribute, since Firefox and Safari make a text box of a month or a week. */
const isDateControl = (control: Control): boolean =>
  control.matches('[type=date],[type=datetime-local],[type=month],[type=week]');

/** A choice that might be a number, a date or a truth value. `007` is a code. */
const MAY_BE_TYPED = /^(-?(0|[1-9]\d*)(\.\d+)?|\d{4}-\d\d-\d\d(T.*)?|true|false|)$/;

const choicesOf = (control: Control): string[] =>
  'options' in control ? [...control.options].map(({ value }) => value) : [control.value];

/** Where one choice is plainly text, as in `10`, `10A`, the field holds text. */
function typeOf(controls: Control[]): string | undefined {
  const [{ type, dataset }] = controls;
  if (dataset.type) return dataset.type;
  if (type === 'number' || type === 'range') return 'number';
  if (isDateControl(controls[0])) return 'date';
  const choices = controls.filter(isChoice).flatMap(choicesOf);
  return choices.every((value) => MAY_BE_TYPED.test(value)) ? undefined : 'text';
}

/** One entry for each field, however many controls it has. */
export function filterFieldsOf(bindings: Binding[]): FilterField[] {
  const byField = new Map<string, Control[]>();
  for (const binding of bindings) {
    if (binding.part !== 'filters') continue;
    if (!byField.has(binding.field)) byField.set(binding.field, []);
    byField.get(binding.field)!.push(binding.control);
  }
  return [...byField].map(([field, controls]) => ({
    field,
    isText: controls.some((control) => isTextBox(control) && !isDateControl(control)),
    isSeveral:
      controls.some(({ type }) => type === 'select-multiple') ||
      controls.filter(({ type }) => type === 'checkbox').length > 1,
    type: typeOf(controls),
  }));
}
