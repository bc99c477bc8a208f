// These walk from sibling to sibling, since a `children` or `cells` collection for each row takes twice as long.

export function childrenOf(parent: Element): HTMLElement[] {
  const nodes: HTMLElement[] = [];
  for (let node = parent.firstElementChild; node; node = node.nextElementSibling) {
    nodes.push(node as HTMLElement);
  }
  return nodes;
}

export function childAt(parent: Element, index: number): Element | undefined {
  let node = parent.firstElementChild;
  for (let passed = 0; node && passed < index; passed++) node = node.nextElementSibling;
  return node ?? undefined;
}
