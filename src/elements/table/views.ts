import { html, nothing, type TemplateResult } from 'lit';
import type { XTable } from './table.js';

function renderError(table: XTable, { message }: Error): TemplateResult {
  const { say } = table.voice;
  const retry = html`<button part="retry" @click=${() => table.reload()}>${say('retry')}</button>`;
  return html`<div part="error" role="alert">
    <slot name="error">${say('error')} ${message} ${retry}</slot>
  </div>`;
}

/** The error goes above the rows, which stay. The first `<div>` marks the top of the list, to scroll to. */
export function renderFrame(table: XTable): unknown[] {
  const { error, shown, voice } = table;
  const isEmpty = !error && shown?.page.rows?.length === 0;
  return [
    html`<div hidden></div>`,
    error && renderError(table, error),
    html`<slot></slot>`,
    isEmpty ? html`<slot part="empty" name="empty">${voice.say('empty')}</slot>` : nothing,
  ];
}

/** Scrolls no further than it takes to see the top of the list. */
export function revealTop(table: XTable): void {
  const top = table.shadowRoot!.firstElementChild as HTMLElement;
  top.hidden = false;
  top.scrollIntoView({ block: 'nearest' });
  top.hidden = true;
}
