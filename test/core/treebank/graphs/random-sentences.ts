import fc from 'fast-check';

export const oddText = fc.oneof(
  fc.constantFrom(
    'a',
    'NP',
    'NP-SBJ-1',
    'NP=2',
    'X-',
    'X--',
    '-LRB-',
    'ROOT',
    'TOP',
    'VROOT',
    '',
    '--',
    '-',
    '$(',
  ),
  fc.constantFrom(
    '#500',
    '#EOS',
    '%%',
    'a %% b',
    '\\u{20}',
    '<&">',
    '?>',
    'a\tb\r\n',
    '\u00a0',
    '\ud800',
    'coppice {}',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

/** Trees as brackets can hold them: with empty elements, untagged words and childless phrases. */
export const pennTree = fc.letrec((tie) => ({
  tree: fc.record(
    { label: oddText, children: fc.array(tie('child'), { minLength: 1, maxLength: 3 }) },
    { noNullPrototype: true },
  ),
  child: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(fc.oneof(oddText, fc.constant('-NONE-')), oddText)
      .map(([label, word]) => ({ label, children: [word] })),
    oddText,
    oddText.map((label) => ({ label, children: [] })),
    tie('tree'),
    tie('tree'),
  ),
})).tree;

const edge = fc.constantFrom('HD', 'NK', 'SB', 'V-MOD', '-', '--');
const row = (categories) =>
  fc.record({
    category: fc.constantFrom(...categories),
    lemma: fc.constantFrom('--', 'sein'),
    edge,
    mother: fc.nat(),
    secondary: fc.array(fc.tuple(edge, fc.nat()), { maxLength: 1 }),
  });

/** A sentence in the export format whose nodes have mothers at random, so most cross. Its words are w0, w1… */
export const crossingSentence = fc
  .tuple(
    fc.array(row(['NN', 'NN', 'VVFIN', '$,', '-NONE-']), { minLength: 1, maxLength: 12, size: 'max' }),
    fc.array(row(['NP', 'S', 'R-SIMPX']), { maxLength: 7, size: 'max' }),
  )
  .map(([words, phrases]) => {
    const pick = (choice, above) => {
      const index = above + (choice % (phrases.length - above + 1));
      return index === phrases.length ? 0 : 500 + index;
    };
    const line = (first, { category, lemma, edge, mother, secondary }, above) =>
      [first, lemma, category, '--', edge, pick(mother, above)]
        .concat(secondary.flatMap(([label, choice]) => [label, pick(choice, 0)]))
        .join('\t');
    return [
      '#BOS 7',
      ...words.map((word, index) => line(`w${index}`, word, 0)),
      ...phrases.map((phrase, index) => line(`#${500 + index}`, phrase, index + 1)),
      '#EOS 7\n',
    ].join('\n');
  });
