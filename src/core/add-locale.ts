import type { Labels } from './labels.js';
import { changeConfig } from './shared.js';

/** Registers a language's labels. It needs none of the library, so a locale may load before or after it. */
export function addLocale(lang: string, labels: Required<Labels>): Labels {
  changeConfig('locales', { [lang]: labels });
  return labels;
}
