import { css, type CSSResult } from 'lit';

// Colours come from the text around the pager, so that it suits light and dark pages alike.
export const styles: CSSResult = css`
  :host(:not([hidden])) {
    display: block;
  }
  nav,
  ::slotted(nav),
  ul {
    /* Bootstrap makes a nav a block, and the page's rules beat slotted ones. */
    display: flex !important;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em 1em;
  }
  nav,
  ::slotted(nav) {
    justify-content: var(--x-pager-align);
    min-height: var(--x-pager-size, max(2.25em, 24px));
    margin-block: var(--x-pager-margin, 0.75em);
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
  }
  [part~='more'] {
    padding-inline: 1.5em;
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
    border-color: var(--x-pager-accent, currentColor);
    background: var(--x-pager-accent, color-mix(in srgb, currentColor 12%, #0000));
    color: var(--x-pager-accent-text, inherit);
    font-weight: 600;
  }
  [aria-disabled] {
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--x-pager-accent, Highlight);
    outline-offset: 1px;
  }
  /* A server has drawn what only a script can work. */
  @media (scripting: none) {
    label {
      display: none !important;
    }
  }
`;
