import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/** Where a key leads among rows of things: along them with Left and Right, and between rows with Up and Down. */
function stepAmong<T>(rows: readonly (readonly T[])[], from: T, key: string): T | undefined {
  const all = rows.flat();
  const row = rows.findIndex((each) => each.includes(from));
  const inRow = (other: readonly T[] = rows[row]): T =>
    other[Math.min(rows[row].indexOf(from), other.length - 1)];
  switch (key) {
    case 'ArrowLeft':
      return all[all.indexOf(from) - 1] ?? from;
    case 'ArrowRight':
      return all[all.indexOf(from) + 1] ?? from;
    case 'ArrowUp':
      return inRow(rows[row - 1]);
    case 'ArrowDown':
      return inRow(rows[row + 1]);
    case 'Home':
      return all[0];
    case 'End':
      return all.at(-1);
    default:
      return undefined;
  }
}

function walking(row: string, arrive: (button: HTMLElement) => void): Attachment<HTMLElement> {
  const buttonsOf = (element: HTMLElement): HTMLElement[] =>
    element.matches('button') ? [element] : [...element.querySelectorAll('button')];
  return (list) =>
    on(list, 'keydown', (event) => {
      const { key, target, altKey, ctrlKey, metaKey } = event;
      if (altKey || ctrlKey || metaKey) return;
      const rows = [...list.querySelectorAll<HTMLElement>(row)]
        .map(buttonsOf)
        .filter(({ length }) => length > 0);
      const from = rows.flat().find((button) => button === target);
      const enters = target === list && key.startsWith('Arrow');
      const to = from ? stepAmong(rows, from, key) : enters ? rows.at(0)?.[0] : undefined;
      if (!to) return;
      event.preventDefault();
      event.stopPropagation();
      if (to !== from) arrive(to);
    });
}

/**
 * Lets the arrows, Home and End move the focus among a list's buttons, so that the list can be one stop for Tab.
 * `row` selects its rows, each a button or a holder of some.
 */
export function arrowsWalk(row: string): Attachment<HTMLElement> {
  return walking(row, (button) => button.focus());
}

/** As `arrowsWalk`, for a list whose selection follows the focus. */
export function arrowsPick(row: string): Attachment<HTMLElement> {
  return walking(row, (button) => {
    button.focus();
    button.click();
  });
}
