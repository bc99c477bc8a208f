import { activeElementOf } from '../../browser/focus.js';
import { FILTER } from '../../core/tags.js';
import type { TableHost } from '../../elements/table/options.js';

const TYPED_IN = `textarea,select,[contenteditable]:not([contenteditable=false]),
  input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=image],[type=file])`;

/** Holds back a script's edits while the reader types in a row, so that the row does not move under their hands. */
export class Typing {
  #host: TableHost;
  #onLeave: () => void;
  #held: MutationRecord[] = [];
  /** The row that was last typed in. It stays for as long as it has the focus, on its Save button too. */
  #row?: Element;

  /** `onLeave` is called when edits are held and the reader has left the row. */
  constructor(host: TableHost, onLeave: () => void, signal: AbortSignal) {
    this.#host = host;
    this.#onLeave = onLeave;
    host.addEventListener('focusout', () => this.#checkSoon(), { signal });
  }

  /** The control in a row that the reader is typing in. */
  get control(): HTMLElement | undefined {
    const active = activeElementOf(this.#host);
    const isInRow = active?.matches(TYPED_IN) && this.#rowAround(active) && !active.closest(FILTER);
    return isInRow ? active : undefined;
  }

  /** Takes edits that can wait, and tells whether it did. Rows that come or go must be paged and counted at once. */
  holds(edits: MutationRecord[]): boolean {
    if (!this.#isInRow() || edits.some((edit) => this.#movesRows(edit))) return false;
    for (const edit of edits) this.#held.push(edit);
    // An edit may come from a `blur` or `change` listener, as the focus leaves.
    this.#checkSoon();
    return true;
  }

  /** Gives up the edits that it holds. */
  release(): MutationRecord[] {
    return this.#held.splice(0);
  }

  get #rowSelector(): string {
    return this.#host.items ?? 'tbody>tr,table>tr';
  }

  #rowAround(element: Element): Element | undefined {
    const row = element.closest(this.#rowSelector);
    return row && this.#host.contains(row) ? row : undefined;
  }

  #isInRow(): boolean {
    const { control } = this;
    if (control) this.#row = this.#rowAround(control);
    else if (!this.#row?.contains(activeElementOf(this.#host) ?? null)) this.#row = undefined;
    return this.#row !== undefined;
  }

  #movesRows({ addedNodes, removedNodes }: MutationRecord): boolean {
    const selector = this.#host.items ?? 'tr';
    const holdsRow = (node: Node): boolean =>
      node instanceof Element && (node.matches(selector) || node.querySelector(selector) !== null);
    return [...addedNodes, ...removedNodes].some(holdsRow);
  }

  #checkSoon(): void {
    if (this.#held.length === 0) return;
    setTimeout(() => {
      if (this.#held.length === 0 || this.#isInRow()) return;
      // Rows that moved between the press and the release of a button would send the click astray.
      if (this.#host.matches(':active')) this.#checkSoon();
      else this.#onLeave();
    }, 20);
  }
}
