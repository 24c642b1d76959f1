import type { Attachment } from 'svelte/attachments';

const LEAP = 10;

/** Where a key leads among the steps 0 to `last`. Presenters' remotes send the page keys. */
export function stepAfterKey(
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  at: number,
  last: number,
): number | null {
  const stride = shiftKey ? LEAP : 1;
  const targets: Partial<Record<string, number>> = {
    ArrowRight: at + stride,
    PageDown: at + stride,
    ArrowLeft: at - stride,
    PageUp: at - stride,
    Home: 0,
    End: last,
  };
  const target = targets[key];
  return target === undefined ? null : Math.max(0, Math.min(last, target));
}

/** The class that marks a step as the current one, or as one that it came from. */
export function markOf(step: number, at: number, sources: readonly (number | null)[]): string {
  return step === at ? 'current' : sources.includes(step) ? 'source' : '';
}

export const keepInSight: Attachment = (element) => {
  // The narration below may yet change the stage's height.
  const frame = requestAnimationFrame(() => {
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
  return () => {
    cancelAnimationFrame(frame);
  };
};
