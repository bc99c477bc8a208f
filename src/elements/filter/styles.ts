import { css, type CSSResult } from 'lit';

// The search box matches the pager's fields, and takes its colours from the text around it.
export const styles: CSSResult = css`
  :host(:not([hidden])) {
    display: block;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.5em;
    width: fit-content;
    max-width: 100%;
    margin-block: var(--x-pager-margin, 0.75em);
  }
  input {
    box-sizing: border-box;
    min-width: 0;
    min-height: var(--x-pager-size, max(2.25em, 24px));
    padding: 0 0.625em;
    border: 1px solid var(--x-pager-border, color-mix(in srgb, currentColor 45%, #0000));
    border-radius: var(--x-pager-radius, 0.375em);
    background: none;
    color: inherit;
    font: inherit;
  }
  div {
    flex-basis: 100%;
    padding-inline-start: 0.5em;
    border-inline-start: 3px solid #d33;
  }
  :focus-visible {
    outline: 2px solid var(--x-pager-accent, Highlight);
    outline-offset: 1px;
  }
  /* A server has drawn what only a script can work. */
  @media (scripting: none) {
    label {
      display: none;
    }
  }
`;
