import { css, html, type TemplateResult } from 'lit';
import { parseState } from '../../core/read-state.js';

import { changeUrl } from '../../core/state-url.js';
import type { ListState } from '../../core/types.js';
import { readParam, writeParam } from '../../core/url.js';
import { isEdit } from '../edits.js';
import { ListElement } from '../list-element.js';
import { refresh } from '../members.js';
import { type Control, fillControl, isTyped, type Role, roleOf, valuesOf } from './controls.js';

const DEBOUNCE = 200;
/** Typing that goes on within this many milliseconds stays in one history entry. */
const BURST = 1500;

const keyOf = ({ search, filters }: ListState): string => JSON.stringify([search, filters]);

/**
 * Wraps a GET form. It fills the controls from the URL, and writes them back as they change.
 *
 * @slot - The form.
 */
export class XFilter extends ListElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: block;
    }
  `;

  #timer?: number;
  /** The controls hold an edit that is not in the URL yet. */
  #isDirty = false;
  /** What was written and has not come back yet, as it may not at once through a router. */
  #sent: string[] = [];
  #key?: string;
  #burst?: [href: string, time: number];
  #observer?: MutationObserver;

  constructor() {
    super();
    for (const type of ['input', 'change', 'compositionend', 'submit', 'reset'])
      this.addEventListener(type, this.#handleForm);
  }

  /** @internal */
  override fields(): string[] {
    return [...super.fields(), ...this.#fieldsOf(() => true)];
  }

  /** @internal The fields that are filtered by "contains". */
  get textFields(): string[] {
    return this.#fieldsOf((control) => isTyped(control) && control.type !== 'number');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer ??= new MutationObserver(
      (changes) => changes.some((change) => isEdit(change, this)) && refresh(),
    );
    this.#observer.observe(this, { subtree: true, childList: true, attributeFilter: ['name'] });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override updated(): void {
    const { state } = this;
    const key = keyOf(state);
    const echo = this.#sent.indexOf(key);
    // Back, Forward or a script changed the filters, and that wins over the controls.
    const isOutside = echo < 0 && key !== (this.#key ?? key);
    if (key !== this.#key || echo === this.#sent.length - 1)
      this.#sent = isOutside ? [] : this.#sent.slice(echo + 1);
    this.#key = key;
    if (isOutside) {
      clearTimeout(this.#timer);
      this.#isDirty = false;
    }
    if (this.#isDirty || this.#sent[0]) return;

    for (const [control, role] of this.#controls) {
      if (
        !isOutside &&
        isTyped(control) &&
        control.matches(':focus') &&
        control.value !== control.defaultValue
      )
        continue;
      const values =
        role.key === 'filters'
          ? Object.hasOwn(state.filters, role.field)
            ? state.filters[role.field]
            : []
          : role.key === 'search'
            ? [state.search]
            : readParam(new URL(this.href), role.param);
      // A sort or size that the URL leaves out is the default, which the markup has selected.
      fillControl(
        control,
        values[0] || !control.options || role.key === 'filters'
          ? values
          : [[...control.options].find((option) => option.defaultSelected)?.value ?? ''],
      );
    }
  }

  get #controls(): [Control, Role][] {
    return this.derive('controls', () => {
      const format = this.ownFormat;
      const form = this.querySelector('form');
      return (
        ([...(form?.elements ?? this.querySelectorAll('[name]'))] as Control[])
          .filter(
            (control) =>
              control.name &&
              control.matches('input,select,textarea') &&
              !/submit|reset|button|image|file|password/.test(control.type),
          )
          .map((control): [Control, Role] => [control, roleOf(control.name, format)])
          // A hidden sort or page serves a browser with no script. Here it would be stale.
          .filter(([control, role]) => role.key === 'filters' || control.type !== 'hidden')
      );
    });
  }

  #fieldsOf(test: (control: Control) => boolean): string[] {
    return this.#controls.flatMap(([control, role]) =>
      role.key === 'filters' && test(control) ? role.field : [],
    );
  }

  #handleForm(event: Event): void {
    const control = event.target as Control;
    const isLink = this.navigation === 'link';
    const isForm = control.localName === 'form';
    if (!isForm && !this.#controls.some(([own]) => own === control)) return;
    clearTimeout(this.#timer);
    this.#isDirty = true;

    if (event.type === 'submit') {
      if (event.defaultPrevented) return;
      event.preventDefault();
      this.#apply(false, true);
    } else if (isForm) {
      // The browser puts the markup's values back after this event, and a server may have filled those in.
      this.#timer = setTimeout(() => {
        if (event.defaultPrevented) return;
        for (const [own, { key }] of this.#controls)
          if (key === 'filters' || key === 'search') fillControl(own, []);
        this.#apply(false);
      });
    } else if (!isLink && !(event as InputEvent).isComposing) {
      const isTyping = event.type !== 'change' && !/^(select|checkbox|radio)/.test(control.type);
      if (isTyping) this.#timer = setTimeout(() => this.#apply(true), DEBOUNCE);
      else this.#apply(false);
    }
  }

  #apply(isTyping: boolean, isSubmit?: boolean): void {
    const { href, format } = this;
    const filters = new Map<string, string[]>(
      Object.entries(this.state.filters).filter(([field]) => !this.#fieldsOf(() => true).includes(field)),
    );
    const change: Partial<ListState> = {};
    for (const [control, role] of this.#controls) {
      const values = valuesOf(control);
      if (role.key === 'filters') {
        filters.set(role.field, [...(filters.get(role.field) ?? []), ...values]);
      } else if (role.key === 'search') {
        change.search ||= values[0] ?? '';
      } else if (
        (role.key === 'sort' || role.key === 'pageSize') &&
        (values[0] || control.type !== 'radio')
      ) {
        const url = new URL(href);
        writeParam(url, role.param, values);
        Object.assign(change, { [role.key]: parseState(url, { ...format, fixedSize: false })[role.key] });
      }
    }

    const action =
      format.action ??
      (this.navigation === 'link' ? this.querySelector('form')?.getAttribute('action') : undefined);
    const url = changeUrl(
      href,
      { ...change, filters: Object.fromEntries(filters) },
      { ...format, action: action ?? undefined },
    );
    const [lastHref, lastTime = 0] = this.#burst ?? [];
    const continues = lastHref === href && Date.now() - lastTime < BURST;
    const key = keyOf(parseState(url, format));
    this.#isDirty = false;
    this.#burst = isTyping ? [url.href, Date.now()] : undefined;
    if (key !== (this.#sent.at(-1) ?? this.#key)) this.#sent.push(key);
    if (url.href !== href || isSubmit) this.go(url.href, { replace: continues });
  }
}
