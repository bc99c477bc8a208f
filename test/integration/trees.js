/** What every server is given: 95 trees, whose names, kinds and heights each give another order. */
export const TREES = Array.from({ length: 95 }, (_, at) => ({
  id: at + 1,
  name: `Tree ${String((at * 37) % 95).padStart(2, '0')}`,
  kind: ['red oak', 'elm', 'ash'][at % 3],
  height: (at * 53) % 101,
}));

export const byName = (a, b) => a.name.localeCompare(b.name);
export const byKindThenName = (a, b) => a.kind.localeCompare(b.kind) || byName(a, b);
export const OAKS = TREES.filter((tree) => tree.kind === 'red oak');
