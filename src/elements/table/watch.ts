/** Returns a test of whether some inputs differ from those that it was last given. */
export function changeTest(): (inputs: unknown[]) => boolean {
  let last: unknown[] | undefined;
  return (inputs) => {
    const differs = last?.length !== inputs.length || inputs.some((input, at) => input !== last![at]);
    last = inputs;
    return differs;
  };
}

/** Whether a change inside a table is a script's edit. What the elements do to themselves is not. */
export function isEdit({ target, attributeName }: MutationRecord, table: Element): boolean {
  const element = target instanceof Element ? target : target.parentElement;
  const isOwnAttribute = attributeName && (target === table || attributeName === 'aria-sort');
  return !isOwnAttribute && !element?.closest('x-pager,x-sortable-th,[data-x-rows]');
}
