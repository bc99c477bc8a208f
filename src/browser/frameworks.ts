// All that the library knows of the frameworks that hydrate a server's HTML. They have no public way to tell of it,
// so this reads the marks that they leave. test/frameworks/ runs against the real ones.

/** React's record of a node. */
interface Fiber {
  flags: number;
  return: Fiber | null;
}

/** React's record of the node that it renders into. */
interface RootFiber {
  stateNode: { current: { memoizedState?: { isDehydrated?: boolean } } };
}

/** The flag of a subtree whose hydration is not committed, and may yet start over. */
const HYDRATING = 4096;

/** React's keys end at random, as in `__reactFiber$x7k2`. */
function reactData<Data>(node: Node, name: string): Data | undefined {
  const key = Object.keys(node).find((key) => key.startsWith(`__react${name}$`));
  return key ? (node as unknown as Record<string, Data>)[key] : undefined;
}

const fiberOf = (node: Node): Fiber | undefined => reactData(node, 'Fiber');
const rootFiberOf = (node: Node): RootFiber | undefined => reactData(node, 'Container');

/** The props that React has rendered an element with. */
export const reactPropsOf = (element: Element): Record<string, unknown> => reactData(element, 'Props') ?? {};

/** A node, and all that is around it in its own tree. */
const lineOf = (node: Node): Node[] => [node, ...(node.parentNode ? lineOf(node.parentNode) : [])];

function isClaimed(node: Node): boolean {
  const root = rootFiberOf(node);
  if (root) return !root.stateNode.current.memoizedState?.isDehydrated;
  let fiber: Fiber | null | undefined = fiberOf(node);
  while (fiber && !(fiber.flags & HYDRATING)) fiber = fiber.return;
  return fiber === null;
}

/** `<Suspense>` and `<Activity>` hydrate later than what is around them. They lie between `<!--$-->` and `<!--/$-->`. */
const opensBoundary = (node: Node): boolean => node instanceof Comment && /^[$&]/.test(node.data);
const closesBoundary = (node: Node): boolean => node instanceof Comment && /^\/[$&]/.test(node.data);

function childrenInBoundaries(parent: Node): Node[] {
  let depth = 0;
  return [...parent.childNodes].filter((child) => {
    depth += Number(opensBoundary(child)) - Number(closesBoundary(child));
    return depth > 0 && child instanceof Element;
  });
}

function holdsUnclaimedBoundary(element: Element): boolean {
  const comments = document.createTreeWalker(element, NodeFilter.SHOW_COMMENT);
  const parents = new Set<Node>();
  while (comments.nextNode()) {
    if (opensBoundary(comments.currentNode)) parents.add(comments.currentNode.parentNode!);
  }
  return [...parents].some((parent) => !childrenInBoundaries(parent).every(isClaimed));
}

/** A boundary's content is streamed into `<div hidden id="S:1">`, and moved to its place later. */
const isStreamed = (element: Element): boolean =>
  element.closest('[hidden][id*="S:"],[hidden]>[id*="S:"]') !== null;

/** Next names its scripts in the head, so this is known before any of them has run. */
const isInNextApp = (element: Element): boolean =>
  Boolean(document.head?.querySelector('script[src*="/_next/static/"]')) &&
  (document.getElementById('__next') ?? document).contains(element);

/** After hydration, Next's router puts in a `replaceState` of its own. A write before that would lose its state. */
const isNextRouterStarting = (): boolean =>
  Boolean(history.state?.__NA) && !Object.hasOwn(history, 'replaceState');

function awaitsReact(element: Element): boolean {
  const line = lineOf(element);
  const at = line.findIndex((node) => fiberOf(node) ?? rootFiberOf(node));
  if (at < 0) return isInNextApp(element);
  if (!isClaimed(line[at]) || isNextRouterStarting()) return true;
  if (at === 0) return holdsUnclaimedBoundary(element);
  // React claims children before their parent. So any other is not React's, as under `dangerouslySetInnerHTML`.
  return isStreamed(element) || childrenInBoundaries(line[at]).includes(line[at - 1]);
}

/** Svelte's HTML opens with `<!--[-->`. */
function opensSvelteBlock({ firstChild }: Node): boolean {
  const first = firstChild instanceof Text ? firstChild.nextSibling : firstChild;
  return first instanceof Comment && first.data === '[';
}

/** SvelteKit's starter comes after the HTML, unless `csr` is off. Once it has hydrated, it adds its announcer. */
function awaitsSvelteKit(element: Element): boolean {
  const app = lineOf(element).findLast(opensSvelteBlock) as Element | undefined;
  if (!app || document.getElementById('svelte-announcer')) return false;
  const scripts = [...app.querySelectorAll('script')];
  return document.readyState === 'loading' || scripts.some(({ text }) => text.includes('__sveltekit'));
}

/** Whether a framework is still to compare an element, or its content, with what the server sent. */
export const awaitsFramework = (element: Element): boolean =>
  awaitsReact(element) || awaitsSvelteKit(element);

/**
 * The state to write to the history with a new URL. Routers own it, so it is kept. But Next takes a write that has
 * its state for one of its own; given none, it puts the state back itself, and follows the URL.
 */
export const stateToKeep = (): unknown => (history.state?.__NA ? null : history.state);
