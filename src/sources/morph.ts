/** What must live through a swap: it holds focus, or text that is being typed. */
const ALIVE = 'x-pager,x-sortable-th,x-filter :is(input,select,textarea,button)';

const isAlive = (node: Node): node is Element =>
  node instanceof Element && (node.matches(ALIVE) || !!node.querySelector(ALIVE));

export function copyAttributes(
  old: Element,
  fresh: Element,
  names = [...old.getAttributeNames(), ...fresh.getAttributeNames()],
): void {
  for (const name of names) {
    const attribute = fresh.getAttributeNode(name);
    // A node, since names such as @click are valid in HTML but not to setAttribute.
    if (attribute) old.setAttributeNode(attribute.cloneNode() as Attr);
    else old.removeAttribute(name);
  }
}

/** Gives an element the content of a fresh copy. The controls of the list, and what encloses them, stay in place. */
export function morph(old: Element, fresh: Element): void {
  const kept = [...old.childNodes].filter(isAlive);
  const wanted = [...fresh.childNodes].map((node) => {
    const at = isAlive(node)
      ? kept.findIndex(
          (it) => it.localName === node.localName && it.getAttribute('name') === node.getAttribute('name'),
        )
      : -1;
    if (at < 0) return node;
    const twin = kept.splice(0, at + 1)[at];
    copyAttributes(twin, node as Element);
    morph(twin, node as Element);
    return twin;
  });
  // A pager's own light-DOM view is not in the server's copy.
  for (const node of [...old.childNodes])
    if (!wanted.includes(node) && (node as Element).slot !== 'view') node.remove();
  wanted.forEach((node, at) => node.parentNode === old || old.insertBefore(node, old.childNodes[at] ?? null));
}
