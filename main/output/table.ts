import stringWidth from 'string-width';

export interface Slot {
  readonly width: number;
  readonly right: boolean;
}

/** One long cell overflows its column, instead of pushing every row wide. */
const WIDEST_COLUMN = 48;

/** Control characters in corpus text would break the row, or be obeyed by the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => (/\s/.test(character) ? ' ' : '\uFFFD'));
}

/** One row, padded by the width that its text takes on a terminal. */
export function tableLine(cells: readonly string[], slots: readonly Slot[]): string {
  let line = '';
  let overflow = 0;
  cells.forEach((cell, index) => {
    const text = printable(cell);
    const { width, right } = slots[index];
    const room = index === cells.length - 1 && !right ? 0 : width - stringWidth(text) - overflow;
    const padding = ' '.repeat(Math.max(0, room));
    overflow = Math.max(0, -room);
    line += `${right ? padding + text : text + padding}  `;
  });
  return `${line.replace(/ +$/, '')}\n`;
}

/** Rows in columns as wide as their cells. `right` marks the columns of numbers. */
export function* alignedLines(
  rows: readonly (readonly string[])[],
  right: readonly boolean[],
): Generator<string> {
  const slots = right.map((isRight, index) => {
    const measured = isRight || index < right.length - 1 ? rows : [];
    const widths = measured.map((row) => stringWidth(printable(row[index])));
    return { width: widths.reduce((a, b) => (b <= WIDEST_COLUMN ? Math.max(a, b) : a), 0), right: isRight };
  });
  for (const row of rows) yield tableLine(row, slots);
}
