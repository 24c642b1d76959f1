import { walkLinks } from '../components/walk.ts';

/** Makes a plot one stop of the Tab key, within which the arrows walk its links. */
export function makeWalkable(plot: HTMLElement, start: number): void {
  const links = Array.from(plot.querySelectorAll('a'));
  const stopAt = (stop: EventTarget | null): void => {
    for (const link of links) link.tabIndex = link === stop ? 0 : -1;
  };
  stopAt(links.at(start) ?? links[0]);
  for (const link of links) {
    link.addEventListener('focus', () => stopAt(link));
    link.addEventListener('keydown', (event) => walkLinks(event, plot));
  }
}

/** What the link at an event's target stands for. */
export function pointAt({ target }: Event): string | null {
  return (target instanceof Element && target.closest('a')?.getAttribute('aria-label')) || null;
}
