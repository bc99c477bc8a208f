/** The parent as the page is laid out, through slots and shadow roots. */
const boxAround = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/**
 * Notes how the page is scrolled before an element grows at its end, and returns the function to call afterwards.
 * A browser would otherwise follow what lies below, and carry the reader past the new content.
 */
export function holdScroll(element: Element): () => void {
  // A reader who has gone on past the element is to stay with what they see.
  if (element.getBoundingClientRect().bottom <= 0) return () => {};
  const tops = new Map<Element, number>();
  for (let box: Element | undefined = element; box; box = boxAround(box)) {
    if (box.scrollTop > 0) tops.set(box, box.scrollTop);
  }
  return () => {
    for (const [box, top] of tops) if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });
  };
}
