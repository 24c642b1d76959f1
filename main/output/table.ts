import stringWidth from 'string-width';

export interface Slot {
  readonly width: number;
  readonly right: boolean;
}

/** The share of rows that a column of text fits. The odd URL overflows, instead of pushing every row wide. */
const TEXT_FITTED = 0.998;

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
    if (!isRight && index === right.length - 1) return { width: 0, right: false };
    const widths = Uint32Array.from(rows, (row) => stringWidth(printable(row[index])));
    const first = widths[0];
    const fitted = widths.sort()[Math.ceil((rows.length - 1) * (isRight ? 1 : TEXT_FITTED))];
    return { width: Math.max(first, fitted), right: isRight };
  });
  for (const row of rows) yield tableLine(row, slots);
}
