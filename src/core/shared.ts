/** What all copies of the library in a page have in common. Each module adds the keys that it needs. */
export const shared = ((globalThis as Record<symbol, object>)[Symbol.for('x-pager')] ??= { config: {} }) as {
  config: Record<string, unknown>;
  /** Set once there are elements, to make them look again. */
  refresh?: () => void;
};

/** What `configure` was given. */
export const { config } = shared;

/** Adds to `config`. Tables of named things are merged key by key, so that separate calls add up. */
export function changeConfig(name: string, value: unknown): void {
  const merges = value && /^(labels|indicators|views|locales)$/.test(name);
  config[name] = merges ? { ...(config[name] as object), ...value } : value;
  shared.refresh?.();
}
