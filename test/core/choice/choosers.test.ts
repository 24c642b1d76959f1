import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CfgParser } from '../../../core/chart/cfg-parser.ts';
import { ForestChooser } from '../../../core/choice/forest-chooser.ts';
import { TreebankParser } from '../../../core/pcfg/treebank-parser.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { foldTree } from '../../../core/tree/tree.ts';
import { randomPcfgs, sentences } from '../../reference/random-grammars.ts';
import { estimate, treesIn } from '../../reference/treebanks.ts';

function constituentsOf(brackets) {
  const found = [];
  let at = 0;
  foldTree(
    fromBrackets(brackets),
    () => at++,
    ({ label }, starts) => {
      if ((starts[0] ?? at) < at) found.push({ kind: 'constituent', name: label, start: starts[0], end: at });
      return starts[0] ?? at;
    },
  );
  return found;
}

const has = ({ constituents }, { kind, name, start, end }) =>
  constituents.some(
    (each) => each.start === start && each.end === end && (kind === 'bracket' || each.name === name),
  );
const agrees = (parse, decisions) => decisions.every((decision) => has(parse, decision) === decision.accept);
const mass = (parses) => parses.reduce((sum, { logProb }) => sum + Math.exp(logProb), 0);

/** Makes the decisions that `picks` choose, and checks each step against the listed parses. Gives the steps that mattered. */
function expectFiltering(parser, chooser, tokens, picks) {
  const listed = [...parser.parses({ tokens }).take(401)].map((parse) => ({
    ...parse,
    constituents: constituentsOf(parse.tree),
  }));
  const pool = listed.flatMap(({ constituents }) => constituents);
  if (listed.length > 400 || pool.length === 0) return 0;
  const { cyclic } = parser.parse({ tokens }, { best: 1 });
  const decisions = [];
  let [left, mattered] = [listed, 0];
  for (const [pick, accept, bracket] of picks) {
    decisions.push({ ...pool[pick % pool.length], accept, ...(bracket && { kind: 'bracket', name: '' }) });
    const before = left.length;
    left = left.filter((parse) => agrees(parse, decisions));
    const { count, best } = chooser.remaining(decisions);
    expect(count).toBe(String(left.length));
    if (left.length === 0) return (expect(best).toBeNull(), mattered);
    if (left.length < before) mattered++;
    expect(best.logProb).toBeCloseTo(left[0].logProb, 4);
    expect(left.map(({ tree }) => tree)).toContain(best.tree);
    const candidates = chooser.candidates(decisions, 1000);
    for (const candidate of candidates) {
      const having = left.filter((parse) => has(parse, candidate));
      if (candidate.count !== undefined) expect(candidate.count).toBe(String(having.length));
      if (!cyclic) expect(candidate.share).toBeCloseTo(mass(having) / mass(left), 6);
    }
    const dividing = pool.filter((each) =>
      [true, false].every((side) => left.some((parse) => has(parse, each) === side)),
    );
    for (const each of dividing) expect(candidates).toContainEqual(expect.objectContaining(each));
  }
  return mattered;
}

const picks = fc.array(fc.tuple(fc.nat(), fc.boolean(), fc.constantFrom(false, false, true)), {
  minLength: 3,
  maxLength: 4,
});

test('on a forest, decisions leave what filtering the listed parses does, with empty rules and loops too', () => {
  let mattered = 0;
  const property = fc.property(randomPcfgs, sentences(5), picks, (cfg, inputs, chosen) => {
    const parser = new CfgParser(cfg);
    for (const tokens of inputs) {
      const chooser = new ForestChooser(parser.forest({ tokens }), tokens.length, { weighted: true });
      mattered += expectFiltering(parser, chooser, tokens, chosen);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 120 });
  expect(mattered).toBeGreaterThan(20);
});

test.each(['plain', 'markov'])(
  'in CKY under %s, decisions leave what filtering the listed parses does',
  (model) => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc
        .tuple(fc.constantFrom('S', 'A', 'B'), fc.array(tie('child'), { minLength: 1, maxLength: 3 }))
        .map(([label, children]) => `(${label} ${children.join(' ')})`),
      child: fc.oneof({ maxDepth: 2 }, fc.constantFrom('(X x)', '(Y y)', '(Y x)'), tie('tree'), tie('tree')),
    }));
    let mattered = 0;
    const property = fc.property(
      fc.array(tree, { minLength: 2, maxLength: 5 }),
      fc.array(picks, { minLength: 3, maxLength: 3 }),
      (texts, rounds) => {
        const trees = treesIn(texts.map((text) => `(ROOT ${text})`).join('\n'));
        const parser = new TreebankParser(estimate(trees, { model, horizontal: 1 }));
        for (const tokens of texts.map((text) => text.match(/[xy]/g)).filter(({ length }) => length <= 7)) {
          for (const chosen of rounds)
            mattered += expectFiltering(parser, parser.chooser({ tokens }), tokens, chosen);
        }
      },
    );
    fc.assert(property, { seed: 5, numRuns: 30 });
    expect(mattered).toBeGreaterThan(20);
  },
);
