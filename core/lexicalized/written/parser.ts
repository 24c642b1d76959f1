import { CfgParser } from '../../chart/cfg-parser.ts';
import type { OpenForest } from '../../choice/forest-chooser.ts';
import { parseOf } from '../../forest/analysis.ts';
import type { Derivation } from '../../forest/derivation.ts';
import type { Forest } from '../../forest/forest.ts';
import { type Cfg, ruleOf } from '../../grammar/cfg.ts';
import type { Analysis, Parse, ParseOptions, Parser, RuleUse, Sentence } from '../../grammar/parser.ts';
import { arrowOf } from '../../grammar/rule.ts';
import type { Tree } from '../../tree/tree.ts';
import { categoryOf, isHidden, plainLabel } from './categories.ts';
import { explainHeaded } from './explain.ts';

/** A given tag is a category only together with its word. */
export function withHeadedTags(sentence: Sentence): Sentence {
  const { tokens, tags } = sentence;
  if (!tags) return sentence;
  return { ...sentence, tags: tags.map((label, at) => categoryOf({ label, word: tokens[at].normalize() })) };
}

/** Exact Earley parsing with a written lexicalized grammar. Trees have plain labels, and `heads` beside them. */
export class HeadedParser implements Parser {
  private readonly cfg: Cfg;
  private readonly plain: CfgParser;
  private whole?: CfgParser;

  constructor(cfg: Cfg) {
    this.cfg = cfg;
    this.plain = new CfgParser(cfg, plainLabel, (forest, derivation, weighted) => ({
      ...parseOf(forest, derivation, weighted),
      heads: this.headsOf(forest, derivation),
    }));
  }

  /** Forests and failures make sense only with the head words in their labels. */
  private get withHeadWords(): CfgParser {
    return (this.whole ??= new CfgParser(this.cfg, (category) => (isHidden(category) ? null : category)));
  }

  private headsOf(forest: Forest, derivation: Derivation): number[] {
    const heads: number[] = [];
    const pending = [derivation];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, rule = -1, left, right } = next;
      if (forest.label(node) !== null)
        heads.push(1 + (rule < 0 ? 0 : (this.cfg.productions[rule].head ?? 0)));
      if (right) pending.push(right);
      if (left) pending.push(left);
    }
    return heads;
  }

  tokenize(text: string): string[] {
    return this.plain.tokenize(text);
  }

  parse(sentence: Sentence, options: ParseOptions): Analysis {
    const input = withHeadedTags(sentence);
    const analysis = this.plain.parse(input, options);
    return analysis.status === 'no-parse' ? this.withHeadWords.parse(input, options) : analysis;
  }

  parses(sentence: Sentence): Iterable<Parse> {
    return this.plain.parses(withHeadedTags(sentence));
  }

  forest(sentence: Sentence): Forest {
    return this.withHeadWords.forest(withHeadedTags(sentence));
  }

  /** With plain labels. Only its rules tell apart two parses that differ in their heads. */
  openForest(sentence: Sentence): OpenForest {
    const ruleName = (index: number): string => {
      const rule = ruleOf(this.cfg.productions[index]);
      return `${rule.lhs} ${arrowOf(rule)} ${rule.rhs.join(' ')}`;
    };
    return { ...this.plain.openForest(withHeadedTags(sentence)), ruleName };
  }

  explain(tree: Tree, tagged = false): RuleUse[] {
    return explainHeaded(this.cfg, tree, tagged);
  }
}
