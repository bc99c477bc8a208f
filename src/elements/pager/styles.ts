import { css, type CSSResult } from 'lit';

// Colours come from the text around the pager, so that it suits light and dark pages alike.
export const styles: CSSResult = css`
  :host(:not([hidden])) {
    display: block;
  }
  nav,
  ::slotted([slot='view']),
  ul {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em 1em;
  }
  nav,
  ::slotted([slot='view']) {
    justify-content: var(--x-pager-align);
    min-height: var(--x-pager-size, max(2.25em, 24px));
    margin-block: var(--x-pager-margin, 0.75em);
    font-variant-numeric: tabular-nums;
  }
  ul {
    gap: var(--x-pager-gap, 0.25em);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li > *,
  select,
  input {
    display: flex;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-width: var(--x-pager-size, max(2.25em, 24px));
    min-height: var(--x-pager-size, max(2.25em, 24px));
    padding: 0 0.5em;
    border: 1px solid var(--x-pager-border, color-mix(in srgb, currentColor 25%, #0000));
    border-radius: var(--x-pager-radius, 0.375em);
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: none;
    white-space: nowrap;
    outline-offset: 1px;
  }
  li > span {
    min-width: 0;
    border: 0;
  }
  option {
    background: Canvas;
    color: CanvasText;
  }
  [href]:hover {
    background: var(--x-pager-hover, color-mix(in srgb, currentColor 10%, #0000));
  }
  [href][aria-current] {
    border: 2px solid var(--x-pager-accent, currentColor);
    padding: 0 calc(0.5em - 1px);
    background: var(--x-pager-accent, color-mix(in srgb, currentColor 12%, #0000));
    color: var(--x-pager-accent-text, inherit);
    font-weight: 600;
  }
  [aria-disabled] {
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--x-pager-accent, Highlight);
  }
`;
