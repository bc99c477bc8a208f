// A framework that hydrates expects the server's HTML as it was sent. So an element's first update waits for it.
import type { ReactiveElement } from 'lit';
import { awaitsFramework, reactPropsOf } from '../../browser/frameworks.js';
import { hasLoaded } from '../../browser/tree.js';
import { DRAWN, TABLE } from '../../core/tags.js';

/** Milliseconds between two looks. No framework tells when it has hydrated a node. */
const INTERVAL = 10;
/** Once the page has loaded, an element waits no longer than this: the framework's script may never come. */
const PATIENCE = 5000;

interface Wait {
  /** It is set once the page has loaded. */
  deadline?: number;
  end(): void;
}

/** One timer serves them all, so that the elements of a list start together. */
const waits = new Map<Element, Wait>();

/** Lit's convention, for a page whose framework cannot be told. What Lit's server drew is left to Lit. */
const isDeferred = (element?: Element | null): boolean =>
  Boolean(element?.matches(`[defer-hydration]:not([${DRAWN}])`));

function mustWait(element: Element): boolean {
  const table = element.parentElement?.closest<ReactiveElement>(TABLE);
  if (isDeferred(element)) return true;
  // A table starts only when all within it may.
  if (table?.hasUpdated) return false;
  return isDeferred(table) || awaitsFramework(element);
}

function endDueWaits(): void {
  const now = performance.now();
  for (const [element, wait] of waits) {
    if (hasLoaded()) wait.deadline ??= now + PATIENCE;
    // Streamed HTML may be off the page, on its way to its place.
    const isReady = element.isConnected && !mustWait(element);
    if (!isReady && now < (wait.deadline ?? Infinity)) continue;
    waits.delete(element);
    wait.end();
  }
  if (waits.size > 0) setTimeout(endDueWaits, INTERVAL);
}

/** An empty shadow root would hide the server's HTML. */
function showChildren({ shadowRoot }: Element): HTMLSlotElement | undefined {
  return shadowRoot?.firstElementChild ? undefined : shadowRoot?.appendChild(document.createElement('slot'));
}

/** Whether an element has nothing for a prop, or only the text that an attribute made of it. */
function lacks(given: unknown, prop: unknown): boolean {
  if (typeof given === 'string') return Object(prop) === prop;
  return given == null || (Array.isArray(given) && given.length === 0);
}

/**
 * On a server, React leaves out a custom element's objects and functions, and hydration does not make up for that.
 * This gives an element the properties and listeners that React would have, had it made the element. React's later
 * renders replace them as their own. A property that a script has set stays as it is.
 */
function adoptReactProps(element: ReactiveElement, given: object): void {
  const { elementProperties } = element.constructor as typeof ReactiveElement;
  for (const [name, prop] of Object.entries(reactPropsOf(element))) {
    const [, type, capture] = /^on([a-z].*?)(Capture)?$/.exec(name) ?? [];
    if (type && typeof prop === 'function')
      element.addEventListener(type, prop as EventListener, Boolean(capture));
    else if (elementProperties.has(name) && prop != null && lacks(Reflect.get(given, name), prop)) {
      Reflect.set(element, name, prop);
    }
  }
}

/**
 * For a Lit element's `scheduleUpdate`. It calls `update` at once, unless React, SvelteKit or a `defer-hydration`
 * attribute asks the first update to wait. `given` holds the properties that were set.
 */
export function afterHydration(
  element: ReactiveElement,
  update: () => void | Promise<unknown>,
  given: object,
): void | Promise<unknown> {
  if (element.hasUpdated) return update();
  if (!mustWait(element)) {
    adoptReactProps(element, given);
    return update();
  }

  const slot = showChildren(element);
  if (waits.size === 0) setTimeout(endDueWaits, INTERVAL);
  return new Promise<void>((end) => waits.set(element, { end }))
    .then(() => adoptReactProps(element, given))
    .then(() => {
      slot?.remove();
      return update();
    });
}
