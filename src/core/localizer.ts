import { orElse } from './errors.js';
import type { Label, LabelName, Labels, LabelValues } from './labels.js';
import { english, fillLabel, localeFor, pageNumber } from './labels.js';
import type { IndicatorName } from './options.js';
import { checkOption, flag, object, type Owner, valueInForce } from './rules.js';
import { config } from './shared.js';

/** The angle quotes are mirrored by the browser in right-to-left text. */
const SIGNS = { first: '«', prev: '‹', next: '›', last: '»', gap: '…', asc: '▲', desc: '▼', unsorted: '⇅' };

/** All that an element shows and says, for one language and one set of options. */
export interface Localizer {
  /** The language tag, such as `de-CH`. */
  lang: string;
  /** `label('pageOf', { page: 2, pages: 9 })` gives "Page 2 of 9". */
  label(name: LabelName, values?: LabelValues): string;
  /** A page's number or size, as "13524", or under `groupDigits` as "13,524". */
  pageNumber(page: number): string;
  /** The developer's indicator, else `plain`, else the default sign. */
  indicator(name: IndicatorName, plain?: string): unknown;
}

/** An owner's `prevIndicator`, else its `indicators.prev`. */
function indicatorOf(owner: Owner, name: IndicatorName): unknown {
  const single = (owner as Record<string, unknown> | undefined)?.[`${name}Indicator`];
  const all = checkOption('indicators', object, owner) as Record<string, unknown> | undefined;
  return single ?? all?.[name];
}

/** The nearest owner comes first. After them come `configure`, the locale loaded for `lang`, and English. */
export function createLocalizer(lang: string, ...nearest: Owner[]): Localizer {
  const owners = [...nearest, config];
  const farthestFirst = owners.map((owner) => checkOption('labels', object, owner)).reverse();
  const given: Labels = Object.assign({}, ...farthestFirst);
  const locale = localeFor(lang, config.locales as Record<string, Labels> | undefined);
  const groupDigits = Boolean(valueInForce('groupDigits', flag, nearest, checkOption));

  return {
    lang,
    pageNumber: (page) => pageNumber(page, lang, groupDigits),
    label(name, values = {}) {
      const fill = (label: Label): string => fillLabel(label, values, lang, groupDigits);
      const label = given[name] ?? locale?.[name] ?? english[name];
      if (typeof label !== 'function') return fill(label);
      const standard = typeof locale?.[name] === 'function' ? undefined : locale?.[name];
      return orElse(
        `labels.${name}`,
        label,
        () => fill(label),
        () => fill(standard ?? english[name]),
      );
    },
    indicator(name, plain = SIGNS[name]) {
      return owners.map((owner) => indicatorOf(owner, name)).find((sign) => sign != null) ?? plain;
    },
  };
}
