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
