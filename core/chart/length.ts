import { Stopped } from '../errors.ts';

/** Under a written grammar, where a sentence may take only linear time. */
const MOST_TOKENS = 100_000;

export function refuseLongSentence({ length }: readonly string[]): void {
  if (length <= MOST_TOKENS) return;
  const [found, limit] = [length, MOST_TOKENS].map((count) => count.toLocaleString('en'));
  throw new Stopped(`the sentence has ${found} tokens, and the limit is ${limit}`);
}

// Released from this module.
export { Stopped as SentenceTooLong };
