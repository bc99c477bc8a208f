/** Returns a test of whether some inputs differ from those that it was last given. */
export function changeTest(): (inputs: unknown[]) => boolean {
  let last: unknown[] | undefined;
  return (inputs) => {
    const differs = last?.length !== inputs.length || inputs.some((input, at) => input !== last![at]);
    last = inputs;
    return differs;
  };
}
