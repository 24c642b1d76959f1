const given = new WeakSet<Element>();

/** Text that ends in an ellipsis shows in full as a tooltip, unless it has one of its own. */
export function titleIfClipped({ target }: Event): void {
  const element = target instanceof Element ? target.closest('.truncate') : null;
  if (!element) return;
  if (given.delete(element)) element.removeAttribute('title');
  if (element.scrollWidth <= element.clientWidth || element.closest('[title]')) return;
  element.setAttribute('title', element.textContent.trim().replace(/\s+/g, ' '));
  given.add(element);
}
