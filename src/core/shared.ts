// A page may hold several copies of the library, such as the links script and the full one. They meet here.

interface Shared {
  /** What `configure` was given. */
  config: Record<string, unknown>;
  /** The dialects by name, from every copy and from the files that load on their own. */
  dialects?: Record<string, object>;
  /** The parts of the built-in dialects that have been added. */
  dialectParts?: Set<string>;
  /** Set once there are elements, to tell them that something here changed. */
  refresh?: () => void;
}

const KEY = Symbol.for('x-pager');
const scope = globalThis as { [KEY]?: Shared };
scope[KEY] ??= { config: {} };

/** What all copies of the library have in common. A module may add a key of its own. */
export const shared: Shared = scope[KEY];

export const { config } = shared;

/** Has every element look again at what is shared. */
export const changed = (): void => shared.refresh?.();

/** These settings hold things by name, so that separate calls add up. */
const MERGED = ['labels', 'indicators', 'views', 'locales'];

export function changeConfig(name: string, value: unknown): void {
  const isMerged = value && MERGED.includes(name);
  config[name] = isMerged ? { ...(config[name] as object), ...value } : value;
  changed();
}
