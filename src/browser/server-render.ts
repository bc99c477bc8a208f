// Lit renders on a server with stand-ins for elements. They have attributes, but no children and no selectors.

/** Not Lit's `isServer`, which is also true in tests that run in Node on a whole DOM, such as jsdom. */
export const isOnServer = (): boolean => !globalThis.Element?.prototype.closest;

/** The links by which Lit's stand-ins pass events upwards. */
interface StandIn extends Partial<HTMLElement> {
  /** The custom element around it, that element's slot, or a root. */
  __eventTargetParent?: StandIn;
  /** The element in whose shadow root it is. */
  __host?: StandIn;
}

function parentOf({ __eventTargetParent: parent, __host: host }: StandIn): StandIn | undefined {
  if (parent?.localName === 'slot') return parent.__host;
  return parent?.localName ? parent : host;
}

/** A stand-in, then the custom elements around it. Lit keeps no record of the other elements. */
export function standInsAround(element: Element): HTMLElement[] {
  const chain = new Set<StandIn>();
  for (let each: StandIn | undefined = element; each && !chain.has(each); each = parentOf(each))
    chain.add(each);
  return [...chain] as HTMLElement[];
}
