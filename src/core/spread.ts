/** At most so many places, spread evenly over a list: `spread(10, 2)` gives 0 and 5. */
export function spread(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, at) => Math.floor((at * length) / count));
}
