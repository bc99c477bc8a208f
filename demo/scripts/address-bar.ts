import { element } from './dom.ts';

const EVENTS = ['page-change', 'sort-change', 'filter-change', 'rows-load', 'popstate'];

/** Repeats the browser's address, which is easy to overlook, and which a phone cuts down to the host. */
export class AddressBar extends HTMLElement {
  #address = element('code', {});

  connectedCallback(): void {
    this.replaceChildren(
      element('button', { ariaLabel: 'Back', onclick: () => history.back() }, '←'),
      element('button', { ariaLabel: 'Forward', onclick: () => history.forward() }, '→'),
      this.#address,
    );
    for (const type of EVENTS) addEventListener(type, () => this.#show());
    this.#show();
  }

  #show(): void {
    const params = location.search.match(/[?&][^&]*/g) ?? [];
    this.#address.replaceChildren(
      element('span', {}, location.host),
      location.pathname,
      ...params.flatMap((param) => [param[0], element('mark', {}, param.slice(1))]),
    );
  }
}
