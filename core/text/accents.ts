/** Nothing before the combining accents changes when it is composed. */
const MAY_CHANGE = /[\u0300-\uffff]/;
const ASCII = /^\p{ASCII}*$/u;

/** The text in Unicode's NFC, where `é` is one character however it was typed. Quick for most text. */
export function compose(text: string): string {
  return MAY_CHANGE.test(text) ? text.normalize() : text;
}

/** Whether two words or labels differ at most in how their accents are encoded. */
export function sameText(a: string, b: string): boolean {
  return a === b || compose(a) === compose(b);
}

/** The form of a word that a vocabulary has: as given, or with its accents composed or decomposed. */
export function knownForm(word: string, knows: (form: string) => boolean): string | undefined {
  if (knows(word)) return word;
  return ASCII.test(word) ? undefined : [word.normalize('NFC'), word.normalize('NFD')].find(knows);
}
