import type { LabelName } from '../../core/labels.js';
import { excerpt } from '../../core/text.js';

/** What in the rows stands in the way of a figure. Its label tells the reader, and its message the developer. */
export class Problem extends Error {
  /** `text` has the cells that the label quotes. */
  constructor(
    readonly label: LabelName,
    readonly text: string,
    wayOut?: string,
  ) {
    super(wayOut);
  }
}

export const stray = (text: string, wayOut?: string): Problem =>
  new Problem('totalStray', excerpt(text), wayOut);
