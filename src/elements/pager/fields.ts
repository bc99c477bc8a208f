import { html, nothing, type TemplateResult } from 'lit';

import { pageNumber } from '../../core/labels.js';
import type { Skin } from '../../core/skins.js';
import { pageAtSize } from '../../core/state-url.js';
import type { XPager } from './pager.js';

// Styles go through the CSSOM: in a Bootstrap view the shadow styles do not reach these.
const renderField = (label: string, control: TemplateResult): TemplateResult =>
  html`<label .style=${'align-items:center;gap:.5em;margin:0;font:inherit;display:flex'}
    >${label}${control}</label
  >`;

/** The size picker. A size that came from the URL is offered too, so that the picker tells the truth. */
export function renderSizes(pager: XPager, skin: Skin): TemplateResult {
  const { position, voice } = pager;
  const sizes = [...new Set([...(pager.pageSizes as number[]), position.pageSize])].sort((a, b) => a - b);
  const handleChange = (event: Event): void => {
    const pageSize = Number((event.target as HTMLSelectElement).value);
    pager.navigate({ pageSize, ...(!position.cursor && { page: pageAtSize(position, pageSize) }) });
    // A cancelled change must not leave its size in the picker.
    pager.requestUpdate();
  };
  return renderField(
    voice.say('size'),
    html`<select part="size" class=${skin.select ?? nothing} .style=${'width:auto'} @change=${handleChange}>
      ${sizes.map((size) => html`<option value=${size}>${pageNumber(size, voice.lang)}</option>`)}
    </select>`,
  );
}

/** The box for a page number. It acts on Enter or on leaving it, not on each press of an arrow key. */
export function renderJump(pager: XPager, skin: Skin): TemplateResult {
  const { page, pages } = pager.position;
  const handleEntry = (event: KeyboardEvent): void => {
    const input = event.target as HTMLInputElement;
    if (event.type === 'change' ? input.matches(':focus') && event.isTrusted : event.key !== 'Enter') return;
    event.preventDefault();
    if (!input.value) return;
    // Anything that is not a page number means page 1.
    pager.navigate({ page: Math.min(Math.floor(Number(input.value)), pages!) });
    input.value = '';
  };
  return renderField(
    pager.voice.say('jump'),
    html`<input
      part="jump"
      type="number"
      min="1"
      max=${pages}
      placeholder=${page}
      class=${skin.input ?? nothing}
      .style=${'width:6em'}
      @change=${handleEntry}
      @keydown=${handleEntry}
    />`,
  );
}
