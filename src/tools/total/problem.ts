import type { LabelName } from '../../core/labels.js';
import { excerpt } from '../../core/text.js';

/** What in the rows stands in the way of a figure. Its label tells the reader, and its message the developer. */
export class Problem extends Error {
  readonly label: LabelName;
  /** The cells that the label quotes. */
  readonly text: string;

  constructor(label: LabelName, text: string, wayOut = '') {
    super(wayOut);
    this.label = label;
    this.text = text;
  }
}

export const stray = (text: string, wayOut?: string): Problem =>
  new Problem('totalStray', excerpt(text), wayOut);
