export const LATTICE_EXAMPLE = 'the (cat|dog) (often)? sleeps';

export interface Example {
  readonly text: string;
  /** Whether it should have no parse. */
  readonly starred: boolean;
}

/** The first few distinct test sentences, the good ones before the starred. */
export function examplesFrom(testSentences: string, most: number): Example[] {
  const examples = testSentences
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => !line.startsWith('#'))
    .map((line) => ({ text: line.replace(/^\*\s*/, ''), starred: line.startsWith('*') }))
    .filter(({ text }) => text !== '');
  return [...new Map(examples.map((example) => [example.text, example])).values()]
    .sort((a, b) => Number(a.starred) - Number(b.starred))
    .slice(0, most);
}
