import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromBrackets } from '../../../../core/tree/brackets.ts';
import { preorder } from '../../../../core/tree/original.ts';
import { tokensOf } from '../../../../core/tree/tree.ts';
import { GRAPH_FORMATS, GRAPH_WRITERS } from '../../../../core/treebank/graph-formats.ts';
import { TEXT_FORMATS } from '../../../../core/treebank/text-formats.ts';
import { crossingSentence, oddText, pennTree } from './random-sentences.ts';

const numRuns = 150;
const read = (format, text) => [...GRAPH_FORMATS[format].read(text, 'f')];
const kept = ({ tree, original, name, document, comments, message }) => ({
  tree,
  original,
  name,
  document,
  comments,
  message,
});

describe.each(Object.keys(GRAPH_WRITERS))('%s', (format) => {
  const write = (sentences) => [...GRAPH_WRITERS[format].write(sentences)].join('');
  function expectUnchanged(sentences) {
    const text = Buffer.from(write(sentences)).toString();
    expect(GRAPH_FORMATS[format].detect(text)).toBe(true);
    expect(read(format, text).map(kept)).toEqual(sentences.map(kept));
  }

  test('any corpus of bracketed trees comes back with its IDs, documents and comments', () => {
    const comments = fc.array(oddText, { minLength: 1, maxLength: 2 });
    const name = fc.oneof(oddText, fc.constantFrom('1', 's1', 's1_1'));
    const sentence = fc.record(
      { tree: pennTree, name, document: oddText, comments },
      { requiredKeys: ['tree'] },
    );
    fc.assert(fc.property(fc.array(sentence, { minLength: 1, maxLength: 3 }), expectUnchanged), { numRuns });
  });

  test('crossing branches, secondary edges and lemmas come back', () => {
    fc.assert(
      fc.property(crossingSentence, (text) => expectUnchanged(read('export', text))),
      { numRuns },
    );
  });

  test('a historical corpus comes back with its lemmas, remarks and empty elements', () => {
    const psd = `( (METADATA (DATE 1883)) (IP-MAT (NP-SBJ *con*) (QTP (CODE <P_1>)) (VBDI kom-koma) (N-D hesti-hestur)
      (CP (C 0) (VBDI var-vera))) (ID TEXT,.1))`;
    const sentences = [...TEXT_FORMATS['psd-lemmas'].read(psd, 'f')];
    expect(tokensOf(sentences[0].tree).map(({ word }) => word)).toEqual(['kom', 'hesti', 'var']);
    expectUnchanged(sentences);
  });

  test('a sentence may have more than 500 words, and be thousands of phrases deep', () => {
    const sentences = [{ tree: fromBrackets(`(ROOT ${'(S (X w) '.repeat(6000)}${')'.repeat(6001)}`) }];
    const again = read(format, write(sentences));
    expect(preorder(again[0].tree).map(({ label, children }) => `${label}${children.length}`)).toEqual(
      preorder(sentences[0].tree).map(({ label, children }) => `${label}${children.length}`),
    );
  });
});

test('XML IDs are unique, whatever the sentences are called', () => {
  const sentences = ['s1_1', 's1', 's2', 's2_500', 's2', '2', 'corpus'].map((name) => ({
    name,
    tree: fromBrackets('(S (X w))'),
  }));
  const ids = [...GRAPH_WRITERS.tiger.write(sentences)].join('').match(/ id="[^"]*"/g);
  expect(new Set(ids).size).toBe(1 + 3 * sentences.length);
});

test('resolving keeps every node, and the order of the words', () => {
  const labels = (tree) =>
    preorder(tree)
      .map(({ label }) => label)
      .sort();
  fc.assert(
    fc.property(crossingSentence, (text) => {
      const [{ tree, original = tree }] = read('export', text);
      expect(tokensOf(tree).map(({ word }) => word)).toEqual(text.match(/^w\d+(?=\t\S+\t[^-])/gm) ?? []);
      expect(labels(tree)).toEqual(labels(original));
    }),
    { numRuns },
  );
});
