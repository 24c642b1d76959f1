export type Shortcut = 'palette' | 'search' | 'back' | 'forward';
type Keys = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** While `typing` in a field, `/` and Alt with an arrow belong to the field. */
export function shortcutOf({ key, ctrlKey, metaKey, altKey }: Keys, typing: boolean): Shortcut | null {
  if (ctrlKey || metaKey) {
    // Windows reports AltGr, which types brackets on many layouts, as Ctrl with Alt.
    if (altKey) return null;
    return key.toLowerCase() === 'k' ? 'palette' : key === '[' ? 'back' : key === ']' ? 'forward' : null;
  }
  if (typing) return null;
  if (altKey) return key === 'ArrowLeft' ? 'back' : key === 'ArrowRight' ? 'forward' : null;
  return key === '/' ? 'search' : null;
}
