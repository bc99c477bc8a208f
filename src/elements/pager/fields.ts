import { html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isOnServer } from '../../browser/server-render.js';
import { ALL, MOST_AT_ONCE } from '../../core/all-rows.js';
import type { Localizer } from '../../core/localizer.js';
import { isAll } from '../../core/read-state.js';
import type { UrlFormat } from '../../core/settings.js';
import type { Skin } from '../../core/skins.js';
import { pageAtSize } from '../../core/state-url.js';
import type { ListState, Position } from '../../core/types.js';

/** What the size picker and the jump box need of their pager. */
export interface FieldContext {
  position: Position;
  format: UrlFormat;
  localizer: Localizer;
  skin: Skin;
  navigate(change: Partial<ListState>): void;
}

// Styles go through the CSSOM: in a Bootstrap view the shadow styles do not reach these.
const renderField = (label: string, control: TemplateResult): TemplateResult =>
  html`<label .style=${'align-items:center;gap:.5em;margin:0;font:inherit;display:flex'}
    >${label}${control}</label
  >`;

/** The size picker. A size that came from the URL is offered too, so that the picker tells the truth. */
export function renderSizes(listed: (number | typeof ALL)[], context: FieldContext): TemplateResult {
  const { position, format, localizer, skin, navigate } = context;
  const all = format.offersAll ? [MOST_AT_ONCE] : [];
  const offered = listed.flatMap((size) => (size === ALL ? all : size));
  const sizes = [...new Set([...offered, position.pageSize])].sort((a, b) => a - b);

  const handleChange = (event: Event): void => {
    const { value } = event.target as HTMLSelectElement;
    const pageSize = value === ALL ? MOST_AT_ONCE : Number(value);
    if (position.cursor || format.loadsMore) navigate({ pageSize });
    else navigate({ pageSize, page: pageAtSize(position, pageSize) });
  };
  // For the property, Lit's server would write `selected="false"`, which selects.
  const selected = (size: number): unknown => live(isOnServer() ? noChange : size === position.pageSize);
  const renderOption = (size: number): TemplateResult =>
    html`<option
      value=${isAll(size, format) ? ALL : size}
      ?selected=${size === position.pageSize}
      .selected=${selected(size)}
    >
      ${isAll(size, format) ? localizer.label('all') : localizer.pageNumber(size)}
    </option>`;

  return renderField(
    localizer.label('size'),
    html`<select part="size" class=${skin.select ?? nothing} .style=${'width:auto'} @change=${handleChange}>
      ${sizes.map(renderOption)}
    </select>`,
  );
}

/** The box for a page number. It acts on Enter or on leaving it, not on each press of an arrow key. */
export function renderJump(
  pages: number,
  { position, localizer, skin, navigate }: FieldContext,
): TemplateResult {
  const jump = (input: HTMLInputElement): void => {
    if (!input.value) return;
    // Anything that is not a page number means page 1.
    navigate({ page: Math.min(Math.floor(Number(input.value)), pages) });
    input.value = '';
  };
  const handleChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const isArrowKey = event.isTrusted && input.matches(':focus');
    if (!isArrowKey) jump(input);
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    // A form around the pager is not to be submitted.
    event.preventDefault();
    jump(event.target as HTMLInputElement);
  };

  return renderField(
    localizer.label('jump'),
    html`<input
      part="jump"
      type="number"
      min="1"
      max=${pages}
      placeholder=${position.page}
      class=${skin.input ?? nothing}
      .style=${'width:6em'}
      @change=${handleChange}
      @keydown=${handleKey}
    />`,
  );
}
