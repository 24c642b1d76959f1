import type { ContrastSummary } from './contrast.ts';

/** What the reader of a contrast should know, as sentences. */
export function contrastNotes({ counted, shared, onlyA, onlyB }: ContrastSummary): string[] {
  const notes: string[] = [];
  if (!counted)
    notes.push(
      'A written grammar has no counts to test, so rules are ranked by their difference in probability.',
    );
  if (shared < onlyA + onlyB) {
    const [some, all] = [shared, shared + onlyA + onlyB].map((count) => count.toLocaleString('en'));
    const share = shared === 0 ? 'no category' : `only ${some} of their ${all} categories`;
    notes.push(`The two share ${share}. Different models or label sets have little to compare.`);
  }
  return notes;
}
