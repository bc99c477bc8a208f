import { css, type CSSResultGroup } from 'lit';

// The buttons are the browser's own, so that they match the page's plain ones.
export const styles: CSSResultGroup = css`
  :host(:not([hidden])) {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    max-width: 100%;
  }
  button {
    min-height: 24px;
    font: inherit;
  }
  a {
    align-content: center;
    min-height: 24px;
    color: inherit;
  }
  button[aria-disabled] {
    cursor: progress;
    opacity: 0.6;
  }
  progress {
    width: 6em;
  }
  [part='error'] {
    overflow-wrap: anywhere;
  }
  /* A server has drawn what only a script can work. */
  @media (scripting: none) {
    button {
      display: none;
    }
  }
`;
