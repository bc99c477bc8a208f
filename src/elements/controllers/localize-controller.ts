import type { ReactiveController } from 'lit';
import { langOf, watchLang } from '../../browser/lang.js';
import { isOnServer } from '../../browser/server-render.js';
import { attempt } from '../../core/attempt.js';
import { type Labels, localeFor } from '../../core/labels.js';
import { createLocalizer, type Localizer } from '../../core/localizer.js';
import type { Owner } from '../../core/rules.js';
import { config } from '../../core/shared.js';
import type { Host } from './list-controller.js';

/** A server may have a locale that the browser loads later. So the labels that it used travel with the element. */
const NOTED_LABELS = 'data-x-labels';

const loadedLocale = (lang: string): Labels | undefined =>
  localeFor(lang, config.locales as Record<string, Labels> | undefined);

const notedOn = (element: Element, lang: string): Labels | undefined =>
  attempt(() => JSON.parse(element.getAttribute(NOTED_LABELS) ?? '{}')[lang]);

/** On the server: a localizer that notes on the element each label of the locale that it is asked for. */
function notingLabels(element: Element, localizer: Localizer): Localizer {
  const { lang } = localizer;
  const locale = loadedLocale(lang);
  if (!locale) return localizer;
  return {
    ...localizer,
    label(name, values) {
      const noted = { ...notedOn(element, lang), [name]: locale[name] };
      element.setAttribute(NOTED_LABELS, JSON.stringify({ [lang]: noted }));
      return localizer.label(name, values);
    },
  };
}

/** In the browser: the noted labels, until their locale has loaded. Those of `configure` still win. */
function labelsFromServer(element: Element, lang: string): Owner {
  if (!element.hasAttribute(NOTED_LABELS) || loadedLocale(lang)) return undefined;
  return { labels: { ...notedOn(element, lang), ...(config.labels as Labels) } };
}

/** Gives its host the words and numbers of the nearest `lang`, and updates it when that changes. */
export class LocalizeController implements ReactiveController {
  #host: Host;
  #owners: () => Owner[];
  #lang?: string;
  #stopWatching?: () => void;

  /** `owners` hold the host's `labels` and indicators, the nearest first. */
  constructor(host: Host, owners: () => Owner[]) {
    this.#host = host;
    this.#owners = owners;
    host.addController(this);
  }

  /** The host's language tag. */
  get lang(): string {
    return this.#lang ?? langOf(this.#host);
  }

  /** The labels and indicators in that language. */
  get localizer(): Localizer {
    const { lang } = this;
    const localizer = createLocalizer(lang, ...this.#owners(), labelsFromServer(this.#host, lang));
    return isOnServer() ? notingLabels(this.#host, localizer) : localizer;
  }

  hostConnected(): void {
    this.#stopWatching = watchLang(this.#host, () => {
      if (langOf(this.#host) !== this.#lang) this.#host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
  }

  hostUpdate(): void {
    this.#lang = langOf(this.#host);
  }
}
