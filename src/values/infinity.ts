/** `inf`, `-Infinity`, `+∞`, and the `1.#INF` of Microsoft's C library. */
const INFINITY = /^[-−+]?(?:inf|infinity|∞|1\.#inf0*)$/i;

/** Infinity is a value of every kind: a quota of `∞`, or PostgreSQL's date `-infinity`. */
export function readInfinity(text: string): number | undefined {
  if (!INFINITY.test(text)) return undefined;
  return /^[-−]/.test(text) ? -Infinity : Infinity;
}
