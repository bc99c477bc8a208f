/**
 * The most that each script may weigh, in bytes, gzipped at level 9 with Lit included. Bytes are saved by the build and
 * by what loads on its own, never by tighter source: where clear code does not fit, raise the ceiling.
 */
export const ceilings: Record<string, number> = {
  'x-pager.links.min.js': 31_500,
  'x-pager.min.js': 102_000,
  'x-pager.tools.min.js': 30_000,
};
