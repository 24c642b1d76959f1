import { expect, test } from 'vitest';
import { tokenizeAs } from '../../../core/text/tokenizers.ts';

test.each([
  ['general', 'Am 3. Mai kam z.B. Dr. Weiß.', '', 'Am 3. Mai kam z.B. Dr. Weiß .'],
  ['general', '„Ein- und Ausfahrt“, sagt er.', "`` ''", "`` Ein- und Ausfahrt '' , sagt er ."],
  ['general', 'Das kostet 3,50 Euro in Baden-Baden.', '-', 'Das kostet 3,50 Euro in Baden-Baden .'],
  ['general', 'Hann söng vísuna í bænum.', 'vísu$ $na $num $a', 'Hann söng vísu$ $na í bænum .'],
  ['general', 'Hann er kominn með hestinum.', 'kominn $inn $inum $num', 'Hann er kominn með hest$ $inum .'],
  ['general', "L'homme, geht's?", "l' 's", "L' homme , geht 's ?"],
  ['lexicon', '研究生命起源。', '研究 研究生 生命 起源 。', '研究 生命 起源 。'],
  [
    'lexicon',
    '良平はTシャツを2020枚買った。',
    '良平 は を 枚 買っ た 。 2 0',
    '良平 は T シャツ を 2020 枚 買っ た 。',
  ],
  ['lexicon', '学生 想 borrow, ok', '学生想', '学生 想 borrow , ok'],
  ['spaces', "don't, go.", '', "don't, go."],
  [undefined, "don't, go.", '', "do n't , go ."],
])('%s splits %s', (tokenizer, text, lexicon, tokens) => {
  const words = new Set(lexicon.split(' '));
  expect(tokenizeAs(tokenizer, text, (word) => words.has(word))).toEqual(tokens.split(' '));
});
