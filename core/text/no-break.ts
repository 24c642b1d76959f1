/** What to add to a message about some text, since a no-break space in it looks like any other. */
export function noBreakHint(text: string): string {
  return /[\u00a0\u2007\u202f]/.test(text) ? ' (a no-break space does not part words)' : '';
}
