// The nodes of a list that `items` selects.
import { TABLE } from '../../../core/tags.js';

/** The matches that belong to this list: not those of a nested list, nor those inside another match. */
function outermostMatches(host: Element, selector: string): HTMLElement[] {
  return [...host.querySelectorAll<HTMLElement>(selector)].filter((node) => {
    const parent = node.parentElement!;
    return parent.closest(TABLE) === host && !host.contains(parent.closest(selector));
  });
}

/** Where each card has a wrapper to itself, as in a grid of columns, it is the wrapper that moves. */
function outermostWrappers(nodes: HTMLElement[], host: HTMLElement): HTMLElement[] {
  const parents = new Set(nodes.map((node) => node.parentElement!));
  const eachHasOwnWrapper = nodes.length > 1 && parents.size === nodes.length && !parents.has(host);
  return eachHasOwnWrapper ? outermostWrappers([...parents], host) : nodes;
}

/** The nodes to move and hide, one for each card. */
export function cardsOf(host: HTMLElement, selector: string): HTMLElement[] {
  return outermostWrappers(outermostMatches(host, selector), host);
}

/** The card itself, given the node that moves. */
export function cardIn(node: HTMLElement, selector: string): HTMLElement {
  return node.matches(selector) ? node : node.querySelector(selector)!;
}
