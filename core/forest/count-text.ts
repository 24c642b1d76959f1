const SIGNIFICANT_DIGITS = 10;

/** A number of parses as results give it: every digit below 2^53 or if `exact`, else exponent notation. */
export function countText(count: bigint, exact = false): string {
  const digits = count.toString();
  if (exact || count <= Number.MAX_SAFE_INTEGER) return digits;
  const [mantissa, carry] = Number(`${digits[0]}.${digits.slice(1, 20)}`)
    .toExponential(SIGNIFICANT_DIGITS - 1)
    .split('e+');
  return `${mantissa}e+${digits.length - 1 + Number(carry)}`;
}

/** Of a count in digits or exponent notation, which may be far beyond the range of a double. Null for none. */
export function log10OfCount(count: string | undefined): number | null {
  if (count === undefined || count === '0') return null;
  const [mantissa, exponent = '0'] = count.toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return Math.log10(Number(`${whole[0]}.${whole.slice(1)}${fraction}`)) + whole.length - 1 + Number(exponent);
}
