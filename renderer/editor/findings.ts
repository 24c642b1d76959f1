import type { Text } from '@codemirror/state';
import type { Diagnostic } from '../../core/grammar/diagnostic.ts';
import { counted } from '../wording.ts';

const SEVERITIES = { error: 'error', warning: 'warning', info: 'note' } as const;

/** Errors, then warnings, then notes; each in the order of the lines. */
export function bySeverity(findings: readonly Diagnostic[]): Diagnostic[] {
  return Object.keys(SEVERITIES).flatMap((wanted) => findings.filter(({ severity }) => severity === wanted));
}

/** `2 errors`, `1 note`. */
export function tally(findings: readonly Diagnostic[]): { severity: string; text: string }[] {
  return Object.entries(SEVERITIES).flatMap(([severity, noun]) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? [{ severity, text: counted(count, noun) }] : [];
  });
}

/** The characters that a finding is about: without a column, its line's first symbol. */
export function rangeOf(
  { line, column, endColumn }: Diagnostic,
  doc: Text,
): { from: number; to: number } | null {
  if (line === null || line < 1 || line > doc.lines) return null;
  const { from, text } = doc.line(line);
  const start = Math.min(column === undefined ? Math.max(0, text.search(/\S/)) : column - 1, text.length);
  const end = endColumn === undefined ? start + text.slice(start).search(/\s|$/) : endColumn - 1;
  return { from: from + start, to: from + Math.max(start, Math.min(end, text.length)) };
}
