import type { UrlFormat } from '../../core/settings.js';
import { unfill } from '../../core/text.js';

export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

/** What a control's name stands for: a part of the state, or else the filter on a field. */
export type Role =
  | { key: 'search' | 'sort' | 'pageSize' | 'page' | 'cursor'; param: string }
  | { key: 'filters'; field: string };

/** A name may be written with or without the list's prefix, and as a field or as the dialect spells it. */
export function roleOf(name: string, format: UrlFormat): Role {
  const { paramPrefix = '', filterParam, nest } = format;
  const params = {
    search: format.searchParam,
    sort: format.sortParam,
    pageSize: format.sizeParam,
    page: format.pageParam,
    cursor: format.cursorParam,
  };
  for (const [key, param] of Object.entries(params)) {
    if (param === name || param === paramPrefix + name) return { key: key as 'search', param };
  }
  return {
    key: 'filters',
    field: (unfill(filterParam, name) ?? unfill(filterParam, paramPrefix + name) ?? name).replaceAll(
      nest,
      '.',
    ),
  };
}

export const isTyped = (control: Control): boolean =>
  /^(text|search|email|tel|url|number)/.test(control.type);

/** The values that a form would submit for one control. */
export function valuesOf(control: Control): string[] {
  // A slider cannot be empty, so its first position stands for no filter.
  if (control.type === 'range' && control.value === control.defaultValue) return [];
  if (control.disabled || (/checkbox|radio/.test(control.type) && !control.checked)) return [];
  return (control.options ? [...control.selectedOptions] : [control])
    .map(({ value }) => value)
    .filter(Boolean);
}

export function fillControl(control: Control, values: string[]): void {
  const has = (value: string): boolean => (values[0] ? values.includes(value) : !value);
  if (control.options) {
    for (const option of control.options)
      if (option.selected !== has(option.value)) option.selected = has(option.value);
  } else if (/checkbox|radio/.test(control.type)) {
    control.checked = has(control.value);
  } else if (control.type !== 'hidden' && control.value !== values.join()) {
    control.value = values.join() || (control.type === 'range' ? control.defaultValue : '');
  }
}
