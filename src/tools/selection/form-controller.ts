import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { nearest } from '../../browser/tree.js';
import { FILTER, TABLE } from '../../core/tags.js';
import { warn } from '../../core/warn.js';
import type { XTable } from '../../elements/table/table.js';

type Host = ReactiveControllerHost & HTMLElement & { form?: string };

export interface FormField {
  name(): string | undefined;
  values(): ReadonlySet<string>;
  /** The author's checkboxes that the selection speaks for. */
  boxes(): Element[];
  table(): XTable | undefined;
  reset(isOwnForm: boolean): void;
}

type Control = HTMLInputElement | HTMLSelectElement;

/** What the browser puts into a form's data for a control. */
function sentBy(control: Control): string[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  return control.matches('[type=checkbox]:not(:checked),[type=radio]:not(:checked)') ? [] : [control.value];
}

/** Makes its host a field of a form. The values are added as the form's data is gathered, so they need no nodes. */
export class FormController implements ReactiveController {
  #host: Host;
  #field: FormField;
  #form?: HTMLFormElement;
  #listening?: AbortController;

  constructor(host: Host, field: FormField) {
    this.#host = host;
    this.#field = field;
    host.addController(this);
  }

  hostConnected(): void {
    this.#join(this.#findForm());
  }

  hostUpdated(): void {
    this.#join(this.#findForm());
  }

  hostDisconnected(): void {
    this.#join(undefined);
  }

  #findForm(): HTMLFormElement | undefined {
    const host = this.#host;
    if (!host.isConnected) return undefined;
    if (host.form) {
      const named = (host.getRootNode() as Document).getElementById(host.form);
      return named instanceof HTMLFormElement ? named : undefined;
    }
    const table = this.#field.table();
    // Unlike a built-in control, a selection finds the form around a shadow root too.
    return (nearest(host, 'form') ?? (table && nearest(table, 'form'))) as HTMLFormElement | undefined;
  }

  #join(form?: HTMLFormElement): void {
    if (form === this.#form) return;
    this.#form = form;
    this.#listening?.abort();
    if (!form) return;
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    // First, so that the page's own listeners find the values there.
    form.addEventListener('formdata', ({ formData }) => this.#submit(formData, form), {
      signal,
      capture: true,
    });
    // Last, so that the page's own listeners have had their chance to cancel.
    form.getRootNode().addEventListener('reset', (event) => this.#handleReset(event), { signal });
  }

  /** The selection speaks for its own boxes, and a filter of its name is no choice of rows. Other fields stay. */
  #submit(data: FormData, form: HTMLFormElement): void {
    const name = this.#field.name();
    if (!name || this.#host.closest('fieldset:disabled')) return;
    const boxes = new Set(this.#field.boxes());
    const dropped = new Map<unknown, number>();
    const root = form.getRootNode() as ParentNode;
    for (const control of root.querySelectorAll<Control>(`[name="${CSS.escape(name)}"]:enabled`)) {
      if (control.form !== form) continue;
      if (boxes.has(control) || control.closest(FILTER)) {
        for (const value of sentBy(control)) dropped.set(value, (dropped.get(value) ?? 0) + 1);
      } else if (!control.matches(`${TABLE} [type=checkbox]`)) {
        warn(
          this.#host,
          `Another field is named "${name}", so the form gets more than <x-selection> counts.`,
        );
      }
    }
    const others = data.getAll(name).filter((value) => {
      const count = dropped.get(value) ?? 0;
      dropped.set(value, count - 1);
      return count <= 0;
    });
    data.delete(name);
    for (const value of others) data.append(name, value);
    const given = new Set(others);
    for (const value of this.#field.values()) if (!given.has(value)) data.append(name, value);
  }

  #handleReset({ target, defaultPrevented }: Event): void {
    if (!defaultPrevented) this.#field.reset(target === this.#form);
  }
}
