import { log10OfCount } from '../../core/forest/count-text.ts';

const GROUPED = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

/** From here on, the size of a number says more than its digits. */
const LOG10_HUGE = 9;

/** `1,234,567`. */
export function showInteger(value: number): string {
  return GROUPED.format(value);
}

/** `1 sentence`, `2,000 sentences`. */
export function showAmount(value: number, noun: string): string {
  return `${showInteger(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** The mantissa, rounded, and the exponent of 10^log10. */
function scientific(log10: number, decimals: number): [string, number] {
  const exponent = Math.floor(log10);
  const [mantissa, carry] = (10 ** (log10 - exponent)).toExponential(decimals).split('e');
  return [mantissa, exponent + Number(carry)];
}

function showHuge(log10: number): string {
  return scientific(log10, 1).join('×10^');
}

/** `20,412` or `3.1×10^58`. */
export function showCount(count: string): string {
  const log10 = log10OfCount(count) ?? 0;
  return log10 < LOG10_HUGE ? showInteger(Number(count)) : showHuge(log10);
}

/** 2^entropy, in exponent notation where a double cannot hold it. */
export function effectiveParses(entropy: number): number | string {
  return entropy < 1024 ? 2 ** entropy : scientific(entropy * Math.log10(2), 6).join('e+');
}

export function showEffectiveParses(entropy: number): string {
  const log10 = entropy * Math.log10(2);
  if (log10 >= LOG10_HUGE) return showHuge(log10);
  return log10 < 2 ? (2 ** entropy).toFixed(1) : showInteger(2 ** entropy);
}

/** A share from 0 to 1 in percent. A small share is never shown as none. */
export function showShare(share: number): string {
  const percent = share * 100;
  if (percent >= 0.1) return `${percent.toFixed(1)}%`;
  return percent >= 0.001 ? `${percent.toFixed(3)}%` : '<0.001%';
}

export function showProbability(p: number): string {
  return p < 1e-5 ? p.toExponential(2) : p.toFixed(6);
}
