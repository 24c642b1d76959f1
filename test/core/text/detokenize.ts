const OPENS = new Set(['-LRB-', '``', '$', 'HYPH']);
const CLOSES = new Set(['-RRB-', "''", ',', '.', 'POS', 'HYPH']);

/** Prose as someone would type the tagged tokens. It goes by the gold tags and shares nothing with the tokenizer. */
export function detokenize(tokens) {
  let text = '';
  tokens.forEach(({ word, tag }, index) => {
    const before = tokens[index - 1];
    const joined =
      !before ||
      (OPENS.has(before.tag) && !/^\p{L}+$/u.test(before.word)) ||
      CLOSES.has(tag) ||
      /^([:;%]|n['’]t|['’](s|m|d|re|ve|ll))$/i.test(word) ||
      /^(gon na|wan na|got ta)$/i.test(`${before.word} ${word}`);
    if (word === '.' && index === tokens.length - 1 && text.endsWith('.')) return;
    text += (joined ? '' : ' ') + word.replaceAll('-LRB-', '(').replaceAll('-RRB-', ')');
  });
  return text;
}
