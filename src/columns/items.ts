// The list that markup holds: its items, and the nodes among them that are none.
import type { PlacedRow } from './grid.js';
import type { Body, Outline, RowGuesses, Surroundings, Totals, Verdict } from './row-rule.js';

/** What sorts, and is counted, as one: a row with those that are attached to it, a body, or a card. */
export interface Item {
  /** Its place among the items, in the author's order. */
  index: number;
  nodes: HTMLElement[];
  /** Its rows as they are laid out, detail rows left out. A row whose children are its columns has none. */
  rows?: PlacedRow[];
  /** Items sort within their run. */
  run: Run;
}

/** Neighbours in one container, in the author's order. An entry that is a bare node keeps its place. */
export interface Run {
  order: number;
  container: Element;
  entries: (Item | HTMLElement)[];
  /** The entries that open and close it, where it is a group. */
  heading?: HTMLElement;
  subtotal?: HTMLElement;
}

/** A container, with what the rules knew of it and made of its nodes. */
export type ReadBody = Body & { around: Surroundings };

export interface Scan {
  outline: Outline;
  bodies: Map<Element, ReadBody>;
  items: Item[];
  runs: Run[];
  /** The nodes that are no items, and show. */
  fixed: HTMLElement[];
  /** The nodes that are on no page. */
  spacers: HTMLElement[];
  totals: Totals;
  /** The nodes that a guess took out of the count, and what it took them for. */
  guessed: Map<Element, NonNullable<Verdict['guess']>>;
  guesses?: RowGuesses;
  lang: string;
}
