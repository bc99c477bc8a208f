import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { XTable } from '../../elements/table/table.js';

type Host = ReactiveControllerHost & HTMLElement & { form?: string };

export interface FormField {
  name(): string | undefined;
  values(): ReadonlySet<string>;
  table(): XTable | undefined;
  reset(): void;
}

/** Unlike a built-in control, a selection finds the form around a shadow root too. */
function formAround(element: Element): HTMLFormElement | null {
  const root = element.getRootNode();
  return element.closest('form') ?? (root instanceof ShadowRoot ? formAround(root.host) : null);
}

/** What the browser has put into a form's data for the checkboxes of a table, and how often. */
function ticksIn(table: XTable | undefined, form: HTMLFormElement, name: string): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  for (const box of table?.querySelectorAll<HTMLInputElement>('[type=checkbox]:checked:enabled') ?? []) {
    if (box.name === name && box.form === form) counts.set(box.value, (counts.get(box.value) ?? 0) + 1);
  }
  return counts;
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
    return formAround(host) ?? (table && formAround(table)) ?? undefined;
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

  /** The selection speaks for the table's own checkboxes of its name. Other fields of that name stay. */
  #submit(data: FormData, form: HTMLFormElement): void {
    const name = this.#field.name();
    if (!name || this.#host.closest('fieldset:disabled')) return;
    const ticks = ticksIn(this.#field.table(), form, name);
    const others = data.getAll(name).filter((value) => {
      const count = ticks.get(value) ?? 0;
      ticks.set(value, count - 1);
      return count <= 0;
    });
    data.delete(name);
    for (const value of others) data.append(name, value);
    const given = new Set(others);
    for (const value of this.#field.values()) if (!given.has(value)) data.append(name, value);
  }

  #handleReset({ target, defaultPrevented }: Event): void {
    if (target === this.#form && !defaultPrevented) this.#field.reset();
  }
}
