import type { Labels } from './labels.js';
import { headerRules, pagerRules, wordingRules } from './options.js';
import type { HeaderOptions, PagerOptions, View, Wording } from './options.js';
import { excerpt } from './text.js';
import { warn } from './warn.js';
import { checkOption, object, type Rule } from './rules.js';
import { type Settings, settingRules } from './settings.js';
import { changeConfig } from './shared.js';

/** The site-wide defaults that `configure` takes. */
export interface Config extends Settings, Wording, PagerOptions, HeaderOptions {
  /** Views by name, for `view="name"`. */
  views?: Record<string, View>;
  /** Labels by language tag. An element takes those of its nearest `lang`. */
  locales?: Record<string, Labels>;
}

/**
 * Sets site-wide defaults; elements already on the page follow. Calls add up, and `undefined` takes a
 * default back.
 */
export function configure(settings: Config): void {
  // Views come first, so that one call can both name a view and choose it.
  const rules: Record<string, Rule> = {
    views: object,
    locales: object,
    ...settingRules,
    ...wordingRules,
    ...pagerRules,
    ...headerRules,
  };
  const known = Object.keys(rules);
  for (const name of known) {
    if (name in settings) changeConfig(name, checkOption(name, rules[name], settings));
  }
  for (const name of Object.keys(settings)) {
    if (!known.includes(name))
      warn(settings, `A setting must be one of ${known.join(', ')}; got "${excerpt(name)}".`);
  }
}
