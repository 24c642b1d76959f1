const LETTER = /\p{L}/u;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** Whether most of the words begin in a script that is written from right to left. */
export function readsRightToLeft(words: readonly string[]): boolean {
  const initials = words.flatMap((word) => LETTER.exec(word)?.[0] ?? []);
  return initials.filter((letter) => RIGHT_TO_LEFT.test(letter)).length * 2 > initials.length;
}
