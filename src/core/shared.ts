/** Returns the one value of that name for all copies of the library in a page, made on first use. */
export function shared<T>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, T>)[Symbol.for('x-pager.' + name)] ??= initial);
}

/** What `configure` was given. */
export const config = shared<Record<string, unknown>>('config', {});

/** Called after each change to `config`. */
export const configWatchers = shared('watchers', new Set<() => void>());

/** Adds to `config`. Tables of named things are merged key by key, so that separate calls add up. */
export function changeConfig(name: string, value: unknown): void {
  const merges = value && /^(labels|indicators|views|locales)$/.test(name);
  config[name] = merges ? { ...(config[name] as object), ...value } : value;
  for (const watcher of configWatchers) watcher();
}
