// A server may have a locale that the browser loads later. So the labels that it used travel with the element.
import { attempt } from '../../core/attempt.js';
import { type Labels, localeFor } from '../../core/labels.js';
import type { Localizer } from '../../core/localizer.js';
import type { Owner } from '../../core/rules.js';
import { config } from '../../core/shared.js';

const ATTRIBUTE = 'data-x-labels';

const loadedLocale = (lang: string): Labels | undefined =>
  localeFor(lang, config.locales as Record<string, Labels> | undefined);

const notedOn = (element: Element, lang: string): Labels | undefined =>
  attempt(() => JSON.parse(element.getAttribute(ATTRIBUTE) ?? '{}')[lang]);

/** On the server: a localizer that notes on the element each label of the locale that it is asked for. */
export function notingLabels(element: Element, localizer: Localizer): Localizer {
  const { lang } = localizer;
  const locale = loadedLocale(lang);
  if (!locale) return localizer;
  return {
    ...localizer,
    label(name, values) {
      const noted = { ...notedOn(element, lang), [name]: locale[name] };
      element.setAttribute(ATTRIBUTE, JSON.stringify({ [lang]: noted }));
      return localizer.label(name, values);
    },
  };
}

/** In the browser: the noted labels, until their locale has loaded. Those of `configure` still win. */
export function labelsFromServer(element: Element, lang: string): Owner {
  if (!element.hasAttribute(ATTRIBUTE) || loadedLocale(lang)) return undefined;
  return { labels: { ...notedOn(element, lang), ...(config.labels as Labels) } };
}
