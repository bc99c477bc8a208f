import { sameItems } from './equal.js';

/** A value that is worked out from its inputs, and again only when one of them is another. */
export function derived<Value>(inputs: () => unknown[], compute: () => Value): () => Value {
  let last: { inputs: unknown[]; value: Value } | undefined;
  return () => {
    const current = inputs();
    if (!last || !sameItems(last.inputs, current)) last = { inputs: current, value: compute() };
    return last.value;
  };
}
