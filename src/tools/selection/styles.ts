import { css, type CSSResultGroup } from 'lit';

export const styles: CSSResultGroup = css`
  :host(:not([hidden])) {
    display: inline-flex;
    align-items: center;
    vertical-align: middle;
  }
  [part='bar'] {
    z-index: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.25em 0.75em;
    box-sizing: border-box;
    width: max-content;
    max-width: 100%;
    padding: 0.375em 0.75em;
    border: 1px solid var(--x-pager-border, color-mix(in srgb, currentColor 45%, transparent));
    border-radius: var(--x-pager-radius, 0.375em);
    background: Canvas;
    color: CanvasText;
    font-weight: normal;
    text-align: center;
    text-transform: none;
    white-space: normal;
  }
  button {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: underline;
    cursor: pointer;
  }
  progress {
    width: 4em;
  }
  [part='error'] {
    flex-basis: 100%;
  }
  @media print {
    [part='bar'] {
      display: none;
    }
  }
  /* A server has drawn what only a script can work. */
  @media (scripting: none) {
    input {
      display: none;
    }
  }
`;
