/** The line that an error's message names, cut around the place. Without a column, all of it is the place. */
export function excerptOf(
  message: string,
  text: string,
): { line: number; before: string; at: string; after: string } | null {
  const place = /^line (\d+)(?::(\d+))?: /.exec(message);
  const line = Number(place?.[1]);
  const whole = place && text.split(/\r\n?|\n/).at(line - 1);
  if (!whole) return null;
  if (!place[2]) return { line, before: '', at: whole, after: '' };
  const from = Number(place[2]) - 1;
  const at = /^(?:[\p{L}\p{N}][\p{L}\p{M}\p{N}.]*|.)/u.exec(whole.slice(from))?.[0] ?? ' ';
  return { line, before: whole.slice(0, from), at, after: whole.slice(from + at.length) };
}
