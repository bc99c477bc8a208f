/** Whether a change inside an element is a script's edit. What the elements do to themselves is not. */
export function isEdit({ target, attributeName }: MutationRecord, host: Element): boolean {
  const element = target instanceof Element ? target : target.parentElement;
  const isOwnAttribute = attributeName && (target === host || attributeName === 'aria-sort');
  // A node that has left the host since can no longer be traced to the pager that drew it.
  return (
    !isOwnAttribute && host.contains(element) && !element!.closest('x-pager,x-sortable-th,[data-x-rows]')
  );
}
