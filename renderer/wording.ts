/** What a cell shows where there is no value. */
export const NO_VALUE = '–';

/** `1 sentence`, `1,575 sentences`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

/** By the number of decimals. To make one takes far longer than to use it, and a table uses hundreds at once. */
const FORMATS: Intl.NumberFormat[] = [];

/** With a fixed number of decimals, grouped thousands and a true minus sign. */
export function decimal(value: number | null, digits = 0): string {
  if (value === null || Number.isNaN(value)) return NO_VALUE;
  const format = (FORMATS[digits] ??= new Intl.NumberFormat('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: 'negative',
  }));
  return format.format(value).replace('-', '−');
}

/** As `decimal`, with a plus before what does not round to zero. */
export function signed(value: number | null, digits: number): string {
  const text = decimal(value, digits);
  return value !== null && value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

export function describeSeconds(seconds: number): string {
  if (seconds < 59.5) return `${seconds < 10 ? Number(seconds.toFixed(1)) : Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The text before an exponent, its digits as ordinary ones, and the rest. The bundled fonts have only ¹, ² and ³. */
export function splitExponent(text: string): [string, string?, string?] {
  const match = /^(.*?× 10)([⁻⁰¹²³⁴-⁹]+)(.*)$/s.exec(text);
  return match ? [match[1], match[2].normalize('NFKC'), match[3]] : [text];
}
