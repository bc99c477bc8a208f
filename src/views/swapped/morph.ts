import { FILTER, HEADER, PAGER, SELECTION } from '../../core/tags.js';
import { placeChildren } from '../children.js';
import { controlKey, FILTER_CONTROLS, keepChoices } from './choices.js';

/** What must live through a swap: it may hold the focus, a selection, or text that is being typed. */
const LASTING = `${PAGER}, ${HEADER}, ${SELECTION}, ${FILTER} button, ${FILTER_CONTROLS}`;

/** The attributes that the table and its tools write on a server's rows. */
const OWN_MARKS = / (data-x-[\w-]+|role|tabindex|aria-label)="[^"]*"/g;

const markupOf = (row: Element): string => row.outerHTML.replace(OWN_MARKS, '');

/**
 * Gives an element the content of a fresh copy. The controls of the list, and what encloses them, stay in place.
 * So do the elements that the selector `rows` finds, where they have not changed.
 */
export function morph(old: Element, fresh: Element, rows = ':not(*)'): void {
  keepChoices(old, () => morphChildren(old, fresh, rows));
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

function morphChildren(old: Element, fresh: Element, rows: string): void {
  const takeTwin = twinFinder(old, rows);
  const children = [...fresh.childNodes].map((child) => {
    if (!(child instanceof Element)) return child;
    const twin = takeTwin(child);
    if (!twin) return child;
    if (twin.matches(rows) && markupOf(twin) === markupOf(child)) return twin;
    copyAttributes(twin, child);
    morphChildren(twin, child, rows);
    return twin;
  });
  setChildren(old, children);
}

/** The keys of the lasting elements and the rows that an element is or holds. */
function lastingKeys(element: Element, rows: string): string[] {
  const find = (selector: string): Element[] => {
    const inside = [...element.querySelectorAll(selector)];
    return element.matches(selector) ? [element, ...inside] : inside;
  };
  return [...find(LASTING).map(controlKey), ...find(rows).map(markupOf)];
}

/** Finds for a fresh element the child of `parent` with the same tag and a key in common. Each is given once. */
function twinFinder(parent: Element, rows: string): (fresh: Element) => Element | undefined {
  const candidates = [...parent.children]
    .map((element) => ({ element, keys: new Set(lastingKeys(element, rows)) }))
    .filter(({ keys }) => keys.size > 0);

  return (fresh) => {
    const freshKeys = lastingKeys(fresh, rows);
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

/** Like `replaceChildren`, but it moves as few nodes as it can. */
function setChildren(parent: Element, children: ChildNode[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) {
    if (!wanted.has(child) && !isPagerView(child)) child.remove();
  }
  placeChildren(parent, children);
}
