// From a list's state to a form's controls, and back.
import { defaultFilter } from '../../core/default-filters.js';
import { stateHolder } from '../../core/hash-route.js';
import { parseState, stateIn } from '../../core/read-state.js';
import type { UrlFormat } from '../../core/settings.js';
import type { ListState } from '../../core/types.js';
import { readParam, writeParam } from '../../core/url.js';
import { type Binding, defaultValuesOf, valuesOf } from './controls.js';

/** What a control should hold at the URL that holds the state. */
export function valuesAt(binding: Binding, url: URL, { search, filters }: ListState): string[] {
  if (binding.part === 'filters') return Object.hasOwn(filters, binding.field) ? filters[binding.field] : [];
  const given = binding.part === 'search' ? [search] : readParam(url, binding.param);
  const values = given.filter(Boolean);
  // A sort or size that the URL leaves out is the default, which the markup has selected.
  return values.length > 0 ? values : defaultValuesOf(binding.control);
}

/** A control for the sort or the size holds the parameter's own text, such as `-price`. */
function stateWith(param: string, values: string[], href: string, format: UrlFormat): ListState {
  const url = stateHolder(new URL(href), format);
  writeParam(url, param, values);
  return stateIn(url, { ...format, fixedSize: false });
}

/** The change that the controls ask for. Filters that the form has no control for stay as they are. */
export function changeFrom(bindings: Binding[], href: string, format: UrlFormat): Partial<ListState> {
  const change: Partial<ListState> = {};
  const chosen = new Map<string, string[]>();
  for (const binding of bindings) {
    const defaults = binding.part === 'filters' ? defaultFilter(binding.field, format) : [];
    const values = valuesOf(binding.control, defaults);
    const isUncheckedRadio = binding.control.type === 'radio' && values.length === 0;
    if (binding.part === 'filters') {
      chosen.set(binding.field, [...(chosen.get(binding.field) ?? []), ...values]);
    } else if (binding.part === 'search') {
      change.search ||= values[0] ?? '';
    } else if (binding.part === 'sort' && !isUncheckedRadio) {
      change.sort = stateWith(binding.param, values, href, format).sort;
    } else if (binding.part === 'pageSize' && !isUncheckedRadio) {
      change.pageSize = stateWith(binding.param, values, href, format).pageSize;
    }
  }
  return {
    ...change,
    filters: { ...parseState(new URL(href), format).filters, ...Object.fromEntries(chosen) },
  };
}
