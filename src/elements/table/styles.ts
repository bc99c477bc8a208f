import { css, type CSSResult } from 'lit';

export const styles: CSSResult = css`
  :host(:not([hidden])) {
    display: block;
  }
  #flow {
    display: contents;
  }
  /* table.css makes a table with the stack option a grid. The page's own content still flows as in a block. */
  :host([data-x-container]) > :not([hidden]),
  :host([data-x-container]) > #flow {
    display: block;
    grid-column: 1 / -1;
  }
  [part='loading'],
  [part='empty'],
  [part='error'] {
    display: block;
    padding: 1em;
    text-align: center;
  }
  /* It stays in view for as long as any of the rows do, so it needs a background that suits the page's text. */
  [part='error'] {
    position: sticky;
    inset-block: 0;
    z-index: 3;
    /* The pager under it comes into view too. */
    scroll-margin-bottom: 5em;
    margin-block: 0.5em;
    border: 1px solid #d33;
    border-radius: var(--x-pager-radius, 0.375em);
    background: Canvas;
  }
  @supports (color: rgb(from currentColor r g b)) {
    [part='error'] {
      --shade: clamp(18, (480 - r - g - b) * 255, 255);

      background: rgb(from currentColor var(--shade) var(--shade) var(--shade) / 1);
    }
  }
  button {
    min-height: 24px;
    font: inherit;
  }
  div {
    scroll-margin: inherit;
  }
`;

/** Shows a row that is off the page, for less than a frame. */
export const PEEK = 'data-x-peek';

/** Rules for the author's rows, which the shadow styles cannot reach. They win over the author's `display`. */
const rowStyles: CSSResult = css`
  :is(x-table, [data-x-is='x-table']) [data-x-hidden='filter']:not([data-x-peek]) {
    display: none !important;
  }
  @media screen {
    :is(x-table, [data-x-is='x-table']) [data-x-hidden]:not([data-x-peek]) {
      display: none !important;
    }
  }
  /*
   * The delay spares a quick answer the flicker. The tags are named, since for any other selector, and for
   * ::slotted, Chromium styles every hidden row again.
   */
  :where(x-table, [data-x-is='x-table']):where([aria-busy='true'])
    > :where(table, div, section, form, figure, ul, ol, dl, p) {
    opacity: 0.6;
    transition: opacity 0s 0.1s;
  }
  [data-x-rows] > [data-x-peek] {
    display: table-row !important;
  }
`;

/** Gives the document or shadow root around a table the rules for its rows. */
export function adoptRowStyles(table: Element): void {
  adopt(table.getRootNode() as Document | ShadowRoot, rowStyles, true);
}

export function adopt(root: Document | ShadowRoot, { styleSheet }: CSSResult, isWanted: boolean): void {
  const sheets = root.adoptedStyleSheets;
  if (!styleSheet || sheets.includes(styleSheet) === isWanted) return;
  root.adoptedStyleSheets = isWanted
    ? [...sheets, styleSheet]
    : sheets.filter((sheet) => sheet !== styleSheet);
}
