const warned = new WeakMap<object, Set<string>>();

/** Tells the developer of a mistake, once for each owner however often it is met. */
export function warn(owner: object, message: string): void {
  const messages = warned.get(owner) ?? new Set();
  if (messages.has(message)) return;
  warned.set(owner, messages.add(message));
  console.error(`x-pager: ${message}`);
}
