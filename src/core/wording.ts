import { type Labels, type Translate, translator } from './labels.js';
import type { IndicatorName } from './options.js';
import { check, object } from './rules.js';
import { config } from './shared.js';

/** The angle quotes are mirrored by the browser in right-to-left text. */
const signs = { first: '«', prev: '‹', next: '›', last: '»', gap: '…', asc: '▲', desc: '▼', unsorted: '⇅' };

/** All that a pager or header shows and says, for one language and one set of options. */
export interface Voice {
  lang: string;
  say: Translate;
  /** The developer's indicator, else `plain`, else the default sign. */
  sign(name: IndicatorName, plain?: string): unknown;
}

/** The nearest owner comes first; `configure` comes after them all. */
export function voiceOf(lang: string, ...owners: (object | undefined)[]): Voice {
  const layers = [...owners, config].map((owner = {}) => owner as Record<string, unknown>);
  const labels = Object.assign(
    {},
    ...layers.map((layer) => check('labels', object, layer)).reverse(),
  ) as Labels;
  return {
    lang,
    say: translator(lang, labels, config.locales as Record<string, Labels>),
    sign(name, plain = signs[name]) {
      let sign;
      for (const layer of layers) {
        sign ??= layer[name + 'Indicator'] ?? (check('indicators', object, layer) as typeof layer)?.[name];
      }
      return sign ?? plain;
    },
  };
}
