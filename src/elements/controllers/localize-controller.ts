import type { ReactiveController } from 'lit';
import { langOf, watchLang } from '../../browser/lang.js';
import { isOnServer } from '../../browser/server-render.js';
import { createLocalizer, type Localizer } from '../../core/localizer.js';
import type { Owner } from '../../core/rules.js';
import type { Host } from './list-controller.js';
import { labelsFromServer, notingLabels } from './server-labels.js';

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
