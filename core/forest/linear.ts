/** The inverse of a square matrix, by Gauss-Jordan elimination with partial pivoting. Null if it is singular. */
export function invert(matrix: readonly Float64Array[]): Float64Array[] | null {
  const size = matrix.length;
  const rows = matrix.map((row, index) => {
    const wide = new Float64Array(2 * size);
    wide.set(row);
    wide[size + index] = 1;
    return wide;
  });
  for (let column = 0; column < size; column++) {
    let pivot = column;
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[pivot][column])) pivot = row;
    }
    const divisor = rows[pivot][column];
    if (divisor === 0) return null;
    const unit = rows[pivot].map((value) => value / divisor);
    rows[pivot] = rows[column];
    rows[column] = unit;
    for (const row of rows) {
      const factor = row[column];
      if (row === unit || factor === 0) continue;
      for (let at = column; at < 2 * size; at++) row[at] -= factor * unit[at];
    }
  }
  return rows.map((row) => row.subarray(size));
}
