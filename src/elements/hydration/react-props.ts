// On a server, React leaves out a custom element's objects and functions, and hydration does not make up for that.
import type { ReactiveElement } from 'lit';
import { reactPropsOf } from '../../browser/frameworks.js';

/** Whether an element has nothing for a prop, or only the text that an attribute made of it. */
function lacks(given: unknown, prop: unknown): boolean {
  if (typeof given === 'string') return Object(prop) === prop;
  return given == null || (Array.isArray(given) && given.length === 0);
}

/**
 * Gives an element the properties and listeners that React would have, had it made the element. React's later renders
 * replace them as their own. A property that a script has set stays as it is.
 */
export function adoptReactProps(element: ReactiveElement, given: object): void {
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
