const FIELDS = 'input[type=search], input.words, textarea:not([aria-label="Head rules"])';
const CONTROLS = ':is(a[href], button, input, select, textarea, [tabindex="0"]):not(:disabled, [hidden])';

/** The search box of the table that has the focus, or else the view's first field. */
export function searchField(): HTMLInputElement | null {
  const table = document.activeElement?.closest('main section:has([role=grid])');
  return table?.querySelector(FIELDS) ?? document.querySelector(`main :is(${FIELDS})`);
}

export function firstTable(): HTMLElement | null {
  return document.querySelector('main [role=grid]');
}

/** Focuses the view's first table, or else its first control. */
export function enterView(): void {
  (firstTable() ?? document.querySelector<HTMLElement>(`main ${CONTROLS}`))?.focus();
}
