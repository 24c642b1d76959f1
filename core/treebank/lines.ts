/** Each line with its number, whatever ends it. */
export function* numberedLines(text: string): Generator<[line: number, text: string]> {
  let line = 0;
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) yield [++line, content];
}
