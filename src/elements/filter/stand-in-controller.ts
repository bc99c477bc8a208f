import type { ReactiveController } from 'lit';
import { isParsing } from '../../browser/tree.js';
import { HEADER, PAGER } from '../../core/tags.js';
import { warn } from '../../core/warn.js';
import type { Host } from '../controllers/list-controller.js';
import {
  type Field,
  fieldsIn,
  hasOwnAction,
  isSearchForm,
  isSubmitButton,
  wasClosedEarly,
} from './outer-form.js';

export interface StandInOptions {
  linksLoadPages(): boolean;
  onSubmit(): void;
  onReset(): void;
}

/** A `form` attribute that names no form takes a field out of the form around it. */
const NO_FORM = 'x-filter-no-form';

/** Safari ends a composition before it tells of the key, and only the key's code gives that away. */
const IME_KEY_CODE = 229;

const CLOSED_EARLY =
  'The form around <x-filter> ends before the fields or buttons that follow, so they are not submitted. ' +
  'A <form> within <x-filter> does that, since forms cannot nest: remove the inner <form> and </form> tags.';

const isButton = (field: Field): boolean => isSubmitButton(field) || field.type === 'reset';

/** The author has given the field to a form, by its id. */
const namesForm = (field: Field): boolean => (field.getAttribute('form') ?? NO_FORM) !== NO_FORM;

/** A button that applies or resets the filter. */
const isFilterButton = (field: Field): boolean =>
  isButton(field) && !hasOwnAction(field) && !namesForm(field);

const isDropDown = (field: Field): boolean =>
  field instanceof HTMLSelectElement && !field.multiple && field.size <= 1;

/** Enter in such a control submits its form. In a text area, and on a button or a link, it has another job. */
const submitsOnEnter = (field: Field): boolean =>
  field.matches('select, input:not([type=button], [type=file], [type=color])') && !isButton(field);

/**
 * Stands in for the form of a filter that has none. Enter and the filter's buttons act on the filter, and leave
 * alone a form around it, which may be one that deletes rows.
 */
export class StandInController implements ReactiveController {
  #host: Host;
  #options: StandInOptions;
  #root?: Node;

  constructor(host: Host, options: StandInOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    host.addEventListener('keydown', (event) => this.#handleKey(event));
    // Browsers submit on this event. It comes here even if a widget has stopped the keydown from bubbling.
    host.addEventListener('keypress', (event) => this.#handleKey(event), { capture: true });
    host.addEventListener('click', (event) => this.#handleClick(event));
    host.addEventListener('input', () => this.#detachFields());
  }

  hostConnected(): void {
    this.#root = this.#host.getRootNode();
    this.#root.addEventListener('reset', this.#handleOuterReset);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('reset', this.#handleOuterReset);
  }

  hostUpdated(): void {
    this.#detachFields();
    const form = this.#host.closest('form');
    const mayHaveLostForm = form && this.#host.firstElementChild && !this.#host.querySelector('form');
    if (mayHaveLostForm && !isParsing() && wasClosedEarly(form, this.#host)) warn(this.#host, CLOSED_EARLY);
  }

  /** Whether a form is one that the filter is to keep out of. */
  #isForeign(form: HTMLFormElement | null): boolean {
    if (!form || this.#host.querySelector('form')) return false;
    return !isSearchForm(form, this.#options.linksLoadPages());
  }

  /** Whether no form of the filter's serves a field. */
  #standsInFor(field: Field): boolean {
    if (this.#host.querySelector('form') || field.closest(`${PAGER},${HEADER}`)) return false;
    return !field.form || this.#isForeign(field.form);
  }

  #handleKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented) return;
    if (event.isComposing || event.keyCode === IME_KEY_CODE) return;
    const field = event.composedPath()[0] as Field;
    // In an open menu, the keydown is what chooses the option.
    if (isDropDown(field) && event.type === 'keydown') return;
    if (!submitsOnEnter(field) || !this.#standsInFor(field)) return;
    event.preventDefault();
    this.#options.onSubmit();
  }

  #handleClick(event: MouseEvent): void {
    const button = (event.target as Element).closest<Field>('button, input');
    if (!button || event.defaultPrevented || !isFilterButton(button) || !this.#standsInFor(button)) return;
    event.preventDefault();
    if (button.type === 'reset') this.#options.onReset();
    else this.#options.onSubmit();
  }

  /** The outer form's reset puts the markup's values into the controls, and the URL's must come back. */
  #handleOuterReset = ({ target }: Event): void => {
    const form = this.#host.closest('form');
    if (target === form && this.#isForeign(form)) setTimeout(() => this.#host.requestUpdate());
  };

  /**
   * A button of the filter must not be the one that Enter clicks in the outer form's fields, and an invalid control
   * must not block that form. Valid controls stay in it, since a server may read them.
   */
  #detachFields(): void {
    const isInForeignForm = this.#isForeign(this.#host.closest('form'));
    for (const field of fieldsIn(this.#host)) {
      if (namesForm(field) || field.closest(`${PAGER},${HEADER}`)) continue;
      const isInTheWay = isFilterButton(field) || !field.validity.valid;
      if (!isInForeignForm || !isInTheWay) field.removeAttribute('form');
      else if (!field.hasAttribute('form')) field.setAttribute('form', NO_FORM);
    }
  }
}
