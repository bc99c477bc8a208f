import type { ReactiveController } from 'lit';
import { defaultFilter } from '../../core/default-filters.js';
import { derived } from '../../core/derived.js';
import { stateHolder } from '../../core/hash-route.js';
import { parseState } from '../../core/read-state.js';
import { changeUrl } from '../../core/state-url.js';
import { HEADER, PAGER } from '../../core/tags.js';
import type { FilterField } from '../../list/roles.js';
import { changedElement, EditsController } from '../controllers/edits-controller.js';
import type { Host, ListController } from '../controllers/list-controller.js';
import {
  type Binding,
  type Control,
  bindingsIn,
  fillControl,
  hasUnfinishedYear,
  isChoice,
  isUnreadable,
  type Meaning,
} from './controls.js';
import { Echoes } from './echoes.js';
import { filterFieldsOf } from './filter-fields.js';
import { changeFrom, valuesAt } from './form-state.js';
import { StandInController } from './stand-in-controller.js';

/** Milliseconds without a key, before what was typed is applied. */
const DEBOUNCE = 200;
/** Typing that goes on within this many milliseconds stays in one history entry. */
const BURST = 1500;

/** What made the form apply itself. */
type Cause = 'typing' | 'choice' | 'submit';

/** The box that a filter with no content draws. It has no control until it is drawn. */
export type OwnBox = Meaning & { control?: Control | null };

/** Fills the form within its host from the URL, and writes it back as it changes. */
export class FormController implements ReactiveController {
  #host: Host;
  #list: ListController;
  #ownBox: () => OwnBox | undefined;
  #echoes = new Echoes();
  /** The controls hold an edit that is not in the URL yet. */
  #isDirty = false;
  #lastEdited?: Control;
  /** What is to happen after a pause. It outlives its timer while the host is off the page. */
  #delayed?: { action: () => void; delay: number; timer: number };
  /** Where and when typing last led. */
  #burst?: { href: string; time: number };

  /** The settings are new after an edit of the form too. */
  #contentBindings = derived(
    () => [this.#list.settings],
    () => bindingsIn(this.#host, this.#list.settings),
  );

  constructor(host: Host, list: ListController, ownBox: () => OwnBox | undefined) {
    this.#ownBox = ownBox;
    this.#host = host;
    this.#list = list;
    new EditsController(host, {
      observe: { subtree: true, childList: true, attributeFilter: ['name', 'type', 'data-options'] },
      isEdit: (change) => !changedElement(change)?.closest(`${PAGER},${HEADER}`),
      onEdit: () => list.changed(),
    });
    host.addController(this);
    // It comes after this controller, so that it finds the controls filled.
    new StandInController(host, {
      linksLoadPages: () => this.#waitsForSubmit,
      onSubmit: () => this.#submit(),
      onReset: () => this.#reset(),
    });
    host.addEventListener('submit', (event) => this.#handleSubmit(event));
    host.addEventListener('reset', (event) => this.#handleReset(event));
    for (const type of ['input', 'change', 'compositionend']) {
      host.addEventListener(type, (event) => this.#handleEdit(event));
    }
  }

  get fields(): FilterField[] {
    const box = this.#ownBox();
    if (box?.part === 'filters') return [{ field: box.field, isText: true }];
    return filterFieldsOf(this.#contentBindings());
  }

  hostConnected(): void {
    if (this.#delayed) this.#after(this.#delayed.delay, this.#delayed.action);
  }

  hostDisconnected(): void {
    clearTimeout(this.#delayed?.timer);
  }

  hostUpdated(): void {
    const { href, state, format } = this.#list;
    // Back, Forward or a script changed the filters, and that wins over the controls.
    const isOverruled = this.#echoes.receive(state) === 'outside';
    if (isOverruled) {
      this.#cancelDelayed();
      this.#isDirty = false;
    }
    if (this.#isDirty || this.#echoes.isWaiting) return;

    const url = stateHolder(new URL(href), format);
    for (const binding of this.#bindings()) {
      const { control } = binding;
      if (isOverruled || !this.#isReaders(control)) fillControl(control, valuesAt(binding, url, state));
    }
  }

  /** What a reader is in the middle of is not rewritten, nor what they have yet to mend. */
  #isReaders(control: Control): boolean {
    if (isUnreadable(control)) return true;
    if (!control.matches(':focus') || isChoice(control)) return false;
    // They may have typed before the script came.
    return control === this.#lastEdited || control.value !== (control as HTMLInputElement).defaultValue;
  }

  #bindings(): Binding[] {
    const box = this.#ownBox();
    return box?.control ? [{ ...box, control: box.control }] : this.#contentBindings();
  }

  /** Under `link` navigation every change loads a page, so the form waits for its submit. */
  get #waitsForSubmit(): boolean {
    return this.#list.member.navigation === 'link';
  }

  #handleEdit(event: Event): void {
    const control = event.composedPath()[0] as Control;
    if (!this.#bindings().some((binding) => binding.control === control)) return;
    this.#lastEdited = control;
    this.#beginEdit();
    if (this.#waitsForSubmit || (event as InputEvent).isComposing) return;
    if (hasUnfinishedYear(control)) control.addEventListener('blur', this.#applyOnLeaving, { once: true });
    else if (event.type === 'change' || isChoice(control)) this.#apply('choice');
    else this.#after(DEBOUNCE, () => this.#apply('typing'));
  }

  #applyOnLeaving = (): void => {
    if (this.#isDirty) this.#apply('choice');
  };

  #handleSubmit(event: Event): void {
    this.#beginEdit();
    if (event.defaultPrevented) return;
    event.preventDefault();
    this.#apply('submit');
  }

  #handleReset(event: Event): void {
    this.#beginEdit();
    // The browser puts the markup's values back after this event, and a server may have filled those in.
    this.#after(0, () => {
      if (!event.defaultPrevented) this.#reset();
    });
  }

  #submit(): void {
    this.#cancelDelayed();
    this.#apply('submit');
  }

  /** Returns to no search, and to the default filters. */
  #reset(): void {
    this.#cancelDelayed();
    for (const binding of this.#bindings()) {
      if (binding.part === 'search') fillControl(binding.control, []);
      if (binding.part === 'filters')
        fillControl(binding.control, defaultFilter(binding.field, this.#list.format));
    }
    this.#apply('choice');
  }

  #beginEdit(): void {
    this.#cancelDelayed();
    this.#isDirty = true;
  }

  #after(delay: number, action: () => void): void {
    this.#cancelDelayed();
    const timer = setTimeout(() => {
      this.#delayed = undefined;
      action();
    }, delay);
    this.#delayed = { action, delay, timer };
  }

  #cancelDelayed(): void {
    clearTimeout(this.#delayed?.timer);
    this.#delayed = undefined;
  }

  #apply(cause: Cause): void {
    const { href, format } = this.#list;
    const formAction = this.#waitsForSubmit ? this.#host.querySelector('form')?.getAttribute('action') : null;
    const action = format.action ?? formAction ?? undefined;
    const url = changeUrl(href, changeFrom(this.#bindings(), href, format), { ...format, action });
    const continuesBurst = this.#burst?.href === href && Date.now() - this.#burst.time < BURST;

    this.#isDirty = false;
    this.#burst = cause === 'typing' ? { href: url.href, time: Date.now() } : undefined;
    this.#echoes.send(parseState(url, format));
    // To submit the same search again is to retry it.
    if (url.href !== href || cause === 'submit') this.#list.go(url.href, { replace: continuesBurst });
  }
}
