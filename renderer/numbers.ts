const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** `mantissa × 10^exponent` with two significant digits, for a mantissa from 1 to 10. */
function scientific(mantissa: number, exponent: number): string {
  const carries = mantissa.toFixed(1) === '10.0';
  const power = String(carries ? exponent + 1 : exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${carries ? '1.0' : mantissa.toFixed(1)} × 10${power}`;
}

/** 20,412 or 3.1 × 10⁵⁸. Text, in digits or exponent notation, may be far beyond the range of a double. */
export function formatCount(count: string | number): string {
  const value = Number(count);
  if (value < 1e9) return value.toLocaleString('en-US', { maximumFractionDigits: value < 100 ? 1 : 0 });
  const parts = /^(\d+)(?:\.(\d+))?(?:e\+?(\d+))?$/i.exec(String(count));
  if (!parts) return value === Infinity ? '∞' : '–';
  const [, whole, fraction = '', exponent = '0'] = parts;
  return scientific(Number(`${whole[0]}.${whole.slice(1)}${fraction}`), whole.length - 1 + Number(exponent));
}

/** 0.25 or 4.2 × 10⁻⁴¹, from a natural log, so that it never underflows. */
export function formatProbability(logProb: number): string {
  if (logProb === -Infinity) return '0';
  const log10 = logProb / Math.LN10;
  if (log10 >= -3) return String(Number(Math.exp(logProb).toPrecision(3)));
  const exponent = Math.floor(log10);
  return scientific(10 ** (log10 - exponent), exponent);
}

/** 41.5% from 0.415. Only nothing reads as 0%, and only the whole as 100%. */
export function formatPercent(share: number): string {
  if (share <= 0) return '0%';
  if (share < 0.001) return '<0.1%';
  if (share > 1 - 1e-6) return '100%';
  if (share > 0.999) return '>99.9%';
  return `${(share * 100).toFixed(1)}%`;
}
