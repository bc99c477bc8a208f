import { FILTER, HEADER, PAGER, SELECTION } from '../../core/tags.js';
import { controlKey, FILTER_CONTROLS, keepChoices } from './choices.js';

/** What must live through a swap: it may hold the focus, a selection, or text that is being typed. */
const LASTING = `${PAGER}, ${HEADER}, ${SELECTION}, ${FILTER} button, ${FILTER_CONTROLS}`;

/** Gives an element the content of a fresh copy. The controls of the list, and what encloses them, stay in place. */
export function morph(old: Element, fresh: Element): void {
  keepChoices(old, () => morphChildren(old, fresh));
}

/** Makes the named attributes of `old` as they are on `fresh`. By default it does so for all. */
export function copyAttributes(
  old: Element,
  fresh: Element,
  names: Iterable<string> = new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()]),
): void {
  for (const name of names) {
    const attribute = fresh.getAttributeNode(name);
    // A node, since names such as @click are valid in HTML but not to setAttribute.
    if (attribute) old.setAttributeNode(attribute.cloneNode() as Attr);
    else old.removeAttribute(name);
  }
}

function morphChildren(old: Element, fresh: Element): void {
  const takeTwin = twinFinder(old);
  const children = [...fresh.childNodes].map((child) => {
    if (!(child instanceof Element)) return child;
    const twin = takeTwin(child);
    if (!twin) return child;
    copyAttributes(twin, child);
    morphChildren(twin, child);
    return twin;
  });
  setChildren(old, children);
}

/** The keys of the lasting elements that an element is or holds. */
function lastingKeys(element: Element): string[] {
  const inside = [...element.querySelectorAll(LASTING)];
  const lasting = element.matches(LASTING) ? [element, ...inside] : inside;
  return lasting.map(controlKey);
}

/** Finds for a fresh element the child of `parent` with the same tag and a control in common. Each is given once. */
function twinFinder(parent: Element): (fresh: Element) => Element | undefined {
  const candidates = [...parent.children]
    .map((element) => ({ element, keys: new Set(lastingKeys(element)) }))
    .filter(({ keys }) => keys.size > 0);

  return (fresh) => {
    const freshKeys = lastingKeys(fresh);
    const index = candidates.findIndex(
      ({ element, keys }) => element.localName === fresh.localName && freshKeys.some((key) => keys.has(key)),
    );
    if (index === -1) return undefined;
    const [{ element }] = candidates.splice(index, 1);
    return element;
  };
}

/** A pager's own light-DOM view, which is not in the server's copy. */
const isPagerView = (node: Node): boolean => node instanceof Element && node.slot === 'view';

function holdsFocus(node: Node): boolean {
  const { activeElement = null } = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  return node.contains(activeElement);
}

/** Like `replaceChildren`, but a child that is in its place is not moved. Nor is the one with the focus. */
function setChildren(parent: Element, children: ChildNode[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) {
    if (!wanted.has(child) && !isPagerView(child)) child.remove();
  }

  let next = parent.firstChild;
  for (const child of children) {
    while (next && !wanted.has(next)) next = next.nextSibling;
    const staysPut = child === next || (child.parentNode === parent && holdsFocus(child));
    if (staysPut) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}
