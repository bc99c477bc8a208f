import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  a {
    display: inline-flex;
    align-items: center;
    gap: 0.25em;
    min-height: 24px;
    color: inherit;
    text-decoration: none;
  }

  a:hover > slot {
    text-decoration: underline;
  }
  a > slot {
    display: block;
  }
  :focus-visible {
    outline: 2px solid var(--x-pager-accent, Highlight);
  }
  /* It is as wide as its widest sign, with room for a number, so that sorting moves no column. */
  span {
    position: relative;
    flex: none;
    min-width: 1.25em;
    padding-inline-end: 0.6em;
    font-size: 0.8em;
    text-align: center;
    white-space: pre;
  }
  span::after {
    content: attr(data-signs);
    display: block;
    height: 0;
    overflow: hidden;
  }
  :host(:not([direction])) span {
    opacity: 0.6;
  }
  small {
    position: absolute;
    inset-inline-end: 0;
  }
`;
