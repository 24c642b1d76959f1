import type { Forest } from '../forest/forest.ts';
import type { RuleUse, Sentence } from '../grammar/parser.ts';
import type { Decision, Dependent, NodeBelief } from '../pcfg/beliefs.ts';
import type { Refinement } from '../pcfg/refined-parser.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { preorder } from '../tree/original.ts';
import type { Tree } from '../tree/tree.ts';
import type { BeamSize } from './beam.ts';
import { Chart } from './chart.ts';
import { type CoarseBeam, CoarseChart } from './coarse-chart.ts';
import { dependentsOf } from './dependents.ts';
import { describeStep, headedLabel, ruleText } from './describe.ts';
import { forestOf } from './items.ts';
import { type Phrase, phrasesOf } from './phrases.ts';
import { Scores } from './scores.ts';
import { isStep, visitSteps } from './steps.ts';
import { loadTables, type Tables } from './tables.ts';
import { TokenReader } from './tokens.ts';

export interface Search extends BeamSize, CoarseBeam {
  /** How far, in logs, a tag may fall below its word's best. */
  readonly tags: number;
  /** The most tokens for which it is tried: time grows with their cube. */
  readonly longest: number;
}

/** Tried in turn until one finds a parse. */
const SEARCHES: readonly Search[] = [
  { tags: 8, inside: 2e-4, posterior: 3e-4, width: 7, items: 30, longest: 300 },
  { tags: 12, inside: 1e-6, posterior: 1e-6, width: 14, items: 60, longest: 150 },
  { tags: Infinity, inside: 1e-12, posterior: 1e-12, width: 30, items: 100, longest: 40 },
];

/** A head-driven model after Collins (1997, 2003). */
export class LexicalizedModel implements Refinement {
  private readonly grammar: TreebankGrammar;
  private readonly searches: readonly Search[];
  private readonly tables: Tables;
  private readonly reader: TokenReader;
  private coarse?: CoarseChart;
  private scores?: Scores;

  constructor(grammar: TreebankGrammar, searches = SEARCHES) {
    this.grammar = grammar;
    this.searches = searches;
    this.tables = loadTables(grammar);
    this.reader = new TokenReader(this.tables, grammar.training.keep);
  }

  forest(sentence: Sentence): Forest | null {
    const scores = (this.scores ??= new Scores(this.tables));
    const coarse = (this.coarse ??= new CoarseChart(scores.coarse));
    for (const search of this.searches) {
      if (sentence.tokens.length > search.longest) break;
      const tokens = this.reader.read(sentence, search.tags);
      const outlooks = coarse.outlooks(tokens, search);
      if (!outlooks) continue;
      const root = new Chart(scores, tokens, outlooks, search).parse();
      if (root === undefined) break;
      if (root) return forestOf(root, sentence.tokens, this.tables.inventory, search.width);
    }
    return null;
  }

  /** Each node's decisions, children first. The root's include the choice of the root itself. */
  private decisions(tree: Tree, tagged: boolean): Map<Phrase, Decision[]> {
    const { tables } = this;
    const { inventory, vocabulary } = tables;
    const phrases = phrasesOf(tree, this.grammar.training.keep, inventory.heads);
    const decisions = new Map(phrases.map((phrase): [Phrase, Decision[]] => [phrase, []]));
    const tags = phrases.filter(({ type }) => type !== 'phrase');
    if (!tagged && tables.weights.tagger && tags.length > 0) {
      const tokens = this.reader.read({ tokens: tags.map(({ word }) => word) }, Infinity);
      tags.forEach((tag, at) => {
        const kind = inventory.kinds.id({ label: tag.label, type: tag.type });
        const probability = Math.exp(tokens[at].find((token) => token.tag === kind)?.vote ?? -Infinity);
        decisions.get(tag)!.push({ step: 'tagger', outcome: inventory.name(kind), probability, levels: [] });
      });
    }
    visitSteps(phrases, inventory, vocabulary, (phrase, step, outcome, given, slot) => {
      if (isStep(step)) decisions.get(phrase)!.push(describeStep(tables, step, outcome, given, slot));
    });
    return decisions;
  }

  explain(tree: Tree, tagged: boolean): RuleUse[] {
    return [...this.decisions(tree, tagged)].flatMap(([phrase, decisions]) => {
      if (tagged && decisions.length === 0) return [];
      const { type, word, children, start, end } = phrase;
      const logProb = decisions.reduce((sum, { probability }) => sum + Math.log(probability), 0);
      const lexical = type !== 'phrase';
      const rhs = lexical ? [word] : children.map(headedLabel);
      return {
        lhs: headedLabel(phrase),
        rhs,
        lexical,
        start,
        end,
        logProb: logProb === -Infinity ? null : logProb,
      };
    });
  }

  /** In preorder. Nodes that stripping removes have none. */
  beliefs(tree: Tree): NodeBelief[] {
    const places = new Map<Tree, number>(preorder(tree).map((node, place) => [node, place]));
    return [...this.decisions(tree, false)]
      .flatMap(([phrase, decisions]) => {
        const { source, label, start, end } = phrase;
        if (!source) return [];
        const probability = decisions.reduce((product, decision) => product * decision.probability, 1);
        return {
          node: places.get(source)!,
          label,
          start,
          end,
          rule: ruleText(phrase),
          probability,
          decisions,
        };
      })
      .sort((a, b) => a.node - b.node);
  }

  dependents(word: string): Dependent[] {
    return dependentsOf(this.tables.weights.dependents, word);
  }
}
