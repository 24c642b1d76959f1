/** Where a key goes in a list of `count` things. The arrows wrap around. Null for any other key. */
export function placeAfter(key: string, at: number, count: number): number | null {
  if (key === 'ArrowDown' || key === 'ArrowRight') return (at + 1) % count;
  if (key === 'ArrowUp' || key === 'ArrowLeft') return (at + count - 1) % count;
  return key === 'Home' ? 0 : key === 'End' ? count - 1 : null;
}

/** Moves the focus among the links within `list`. */
export function walkLinks(event: KeyboardEvent, list: Element): void {
  const links = Array.from(list.querySelectorAll('a'));
  const at = links.findIndex((link) => link === event.target);
  const to = at < 0 || event.altKey ? null : placeAfter(event.key, at, links.length);
  if (to === null) return;
  event.preventDefault();
  links[to].focus();
}
