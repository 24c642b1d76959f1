/** What is done with a grammar besides parsing. A thread loads this only when asked for some of it. */
import { InputError } from '../../core/errors.ts';
import type { Cfg, WrittenGrammar } from '../../core/grammar/cfg.ts';
import { writeCfg } from '../../core/grammar/cfg-writer.ts';
import { checkCfg } from '../../core/grammar/check.ts';
import { toCnf } from '../../core/grammar/cnf.ts';
import type { Diagnostic } from '../../core/grammar/diagnostic.ts';
import { insideOutside } from '../../core/grammar/em.ts';
import { generate } from '../../core/grammar/generate.ts';
import { type Grammar, isUnificationGrammar } from '../../core/grammar/grammar.ts';
import { normalize } from '../../core/grammar/normalize.ts';
import { weightsFromTrees } from '../../core/grammar/weights.ts';
import { writtenRules } from '../../core/lexicalized/written/categories.ts';
import { writeLexicalized } from '../../core/lexicalized/written/write.ts';
import type { TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import { type Child, foldTree, type Tree } from '../../core/tree/tree.ts';
import type { TypedGrammar } from '../../core/typed/grammar.ts';
import { checkUnification } from '../../core/unification/check.ts';
import type { Conversion, GeneratedSentence, GrammarCheck } from '../api/api.ts';
import { diagnosticOf, type GrammarSource, readSource } from '../files/grammar-formats.ts';
import { showAmount, showInteger } from '../output/numbers.ts';
import { type ContextFreeWork, refuseFeatures } from './context-free.ts';
import { outlineOf } from './outline.ts';
import type { Generation, Weighed } from './worker-calls.ts';

const CONVERSIONS: Readonly<Record<Conversion, (cfg: Cfg) => Cfg>> = { normalized: normalize, cnf: toCnf };

export const DEFAULT_MAX_LENGTH = 30;

/** A treebank grammar gives its rules as counted, without its model of unknown words. */
function cfgOf(grammar: TreebankGrammar | WrittenGrammar): Cfg {
  if (grammar.kind !== 'treebank') return grammar;
  const productions = grammar.rules.map(({ lhs, rhs, lexical, probability }) => ({
    lhs,
    rhs: lexical ? [{ word: rhs[0] }] : rhs,
    probability,
  }));
  return { start: grammar.start, productions };
}

function cfgFor(work: ContextFreeWork, grammar: Grammar): Cfg {
  refuseFeatures(grammar, work);
  return cfgOf(grammar);
}

function textOf(cfg: Cfg): string {
  return cfg.lexicalized ? writeLexicalized(cfg) : writeCfg(cfg);
}

function checkAsWritten(cfg: Cfg): Diagnostic[] {
  return checkCfg({ ...cfg, productions: writtenRules(cfg) });
}

/** Expands every entry, which loading leaves until a word is met. Errors come first, by file and line. */
function checkTyped(grammar: TypedGrammar): Diagnostic[] {
  grammar.lexicon.check();
  const rank = ({ severity }: Diagnostic): number => ['error', 'warning', 'info'].indexOf(severity);
  return grammar.findings
    .map(diagnosticOf)
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
        (a.line ?? 0) - (b.line ?? 0),
    );
}

function checkUntyped(grammar: Exclude<Grammar, TypedGrammar>, read: readonly Diagnostic[]): Diagnostic[] {
  const findings = isUnificationGrammar(grammar) ? checkUnification(grammar) : checkAsWritten(cfgOf(grammar));
  const last = Number.MAX_SAFE_INTEGER;
  return [...read, ...findings].sort((a, b) => (a.line ?? last) - (b.line ?? last));
}

export function checkGrammar(source: GrammarSource): GrammarCheck {
  const { grammar, diagnostics } = readSource(source);
  const { start, weighted, rules } = outlineOf(grammar);
  const lexicalRules = rules.filter((rule) => rule.lexical).length;
  return {
    kind: grammar.kind,
    diagnostics: grammar.kind === 'tdl' ? checkTyped(grammar) : checkUntyped(grammar, diagnostics),
    start,
    weighted,
    phrasalRules: rules.length - lexicalRules,
    lexicalRules,
  };
}

export function convertGrammar(grammar: Grammar, to: Conversion): string {
  return textOf(CONVERSIONS[to](cfgFor('convert', grammar)));
}

/** Puts the treebank's own labels in place of the grammar's categories. */
function relabeller({ categories }: TreebankGrammar): (tree: string) => string {
  const labels = new Map(categories.map(({ name, label }) => [name, label]));
  return (tree) => {
    const top = foldTree<Child[]>(
      fromBrackets(tree),
      (word) => [word],
      (node, children) => {
        const label = labels.get(node.label);
        return label === null ? children.flat() : [{ label: label ?? node.label, children: children.flat() }];
      },
    );
    return toBrackets(top.length === 1 && typeof top[0] !== 'string' ? top[0] : { label: '', children: top });
  };
}

export function generateSentences(
  grammar: Grammar,
  { seed, count, maxLength = DEFAULT_MAX_LENGTH }: Generation,
): IteratorObject<GeneratedSentence> {
  const sentences = generate(cfgFor('generate', grammar), { seed, maxLength }).take(count);
  if (grammar.kind !== 'treebank') return sentences;
  const relabel = relabeller(grammar);
  return sentences.map((sentence) => ({ ...sentence, tree: relabel(sentence.tree) }));
}

export function weighByTrees(grammar: Grammar, trees: Iterable<Tree>, smoothing: number): Weighed {
  if (grammar.kind === 'lpcfg')
    throw new InputError(
      'trees do not say which child is the head: estimate a lexicalized grammar from sentences instead',
    );
  const { cfg, used, skipped } = weightsFromTrees(cfgFor('weigh', grammar), trees, { smoothing });
  const rest = skipped > 0 ? `; ${showInteger(skipped)} more did not fit the grammar` : '';
  return { text: writeCfg(cfg), note: `Weights from ${showAmount(used, 'tree')}${rest}.` };
}

export function weighBySentences(
  grammar: Grammar,
  sentences: string[][],
  options: { iterations: number; seed: number },
  progress: (done: number) => void,
): Weighed {
  let [first, last]: { cfg: Cfg; iteration: number; logLikelihood: number; parsed: number }[] = [];
  for (last of insideOutside(cfgFor('weigh', grammar), sentences, options)) {
    first ??= last;
    progress(last.iteration);
  }
  if (!last?.parsed)
    throw new InputError('the grammar parses none of the sentences, so they give no weights');
  const rest = sentences.length - last.parsed;
  const note =
    `Weights from ${showAmount(last.parsed, 'sentence')}${rest > 0 ? `; ${showInteger(rest)} more had no parse` : ''}. ` +
    `In ${showAmount(last.iteration, 'iteration')} the log likelihood went from ` +
    `${first.logLikelihood.toFixed(3)} to ${last.logLikelihood.toFixed(3)}.`;
  return { text: textOf(last.cfg), note };
}
