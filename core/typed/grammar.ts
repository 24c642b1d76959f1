import { Semantics } from '../mrs/extract.ts';
import { Preprocessor, type WithinSeconds } from '../tdl/repp.ts';
import { type GrammarFiles, Sources } from '../tdl/sources.ts';
import type { Finding } from '../tdl/syntax.ts';
import type { Restrictor } from './arena.ts';
import { BOTTOM, TOP } from './hierarchy.ts';
import { Labels } from './labels.ts';
import { Lexicon } from './lexicon.ts';
import { Morphology } from './morphology.ts';
import { type Instance, instancesOf, rulesOf, type TypedRule } from './rules.ts';
import { faultIn } from './type-order.ts';
import { TypeSystem } from './type-system.ts';

/** The LKB's limit, for a grammar that sets none. */
const MOST_LEXICAL_RULES = 7;
const USUAL_DELETED = ['ARGS', 'HEAD-DTR', 'NON-HEAD-DTR', 'DTR'];
const ALWAYS_RESTRICTED = ['RELS', 'HCONS', 'ICONS'];
/** The inputs of the Grammar Matrix's computations. They record a phrase's whole history, so no two would ever pack. */
const SPENT = ['APPEND', 'AND', 'OR'];
const UNUSED_FILES = [
  'version',
  'maxent-model',
  'generation-trigger-rules',
  'generation-ignore-signs',
  'quickcheck-code',
];
/** These belong to ACE's token chart. */
const MAPPING_STATUSES = ['token-mapping-rule', 'lexical-filtering-rule', 'post-generation-mapping-rule'];

/** A DELPH-IN grammar, loaded from its files. Loading never throws: see `findings`. */
export class TypedGrammar {
  readonly kind = 'tdl';
  readonly sources: Sources;
  readonly types: TypeSystem;
  readonly rules: readonly TypedRule[];
  readonly lexicon: Lexicon;
  readonly morphology: Morphology<TypedRule>;
  /** The rules that need an affix, or an irregular form. */
  readonly spelling = new Set<TypedRule>();
  readonly mostLexicalRules: number;
  /** A reading unifies with one of these. */
  readonly roots: readonly Instance[];
  readonly labels: Labels;
  readonly semantics: Semantics;
  readonly preprocessor: Preprocessor | undefined;
  /** By feature: those dropped from a mother. */
  readonly deleted: Uint8Array;
  readonly restricted: Restrictor;

  /** Without `within`, the REPP tokenizer has no time limit. */
  constructor(files: GrammarFiles, within?: WithinSeconds) {
    const sources = (this.sources = new Sources(files));
    const types = (this.types = new TypeSystem(sources));
    this.rules = rulesOf(sources, types);
    this.lexicon = new Lexicon(sources, types);
    const mostAffixes = Number(sources.values('ortho-max-rules').at(0));
    this.mostLexicalRules = mostAffixes > 0 ? mostAffixes + MOST_LEXICAL_RULES : MOST_LEXICAL_RULES;
    this.morphology = new Morphology(sources.letterSets, mostAffixes > 0 ? mostAffixes : MOST_LEXICAL_RULES);
    this.readSpellings();

    const others = instancesOf(sources, types, 'instance', 'root');
    this.roots = this.findRoots(others);
    sources.includeNamed('parse-node-labels', 'label');
    const templates = others.filter((each) => !this.roots.includes(each));
    this.labels = new Labels(sources, types, [...templates, ...instancesOf(sources, types, 'label')]);
    this.semantics = new Semantics(sources, types);
    const repp = sources.auxiliary('preprocessor');
    this.preprocessor = repp && new Preprocessor(sources, repp.file, repp.text, within);

    const needed = new Set(this.rules.flatMap(({ paths }) => paths.flat()));
    const marks = (names: readonly string[], kept?: Set<number>): Uint8Array => {
      const upper = names.map((name) => name.toUpperCase());
      return Uint8Array.from(types.vocabulary.features, (name, label) =>
        Number(upper.includes(name) && !kept?.has(label)),
      );
    };
    this.deleted = marks(
      sources.configFile === undefined ? USUAL_DELETED : sources.values('deleted-daughters'),
    );
    const dropped = marks([...ALWAYS_RESTRICTED, ...sources.values('parsing-packing-restrictor')], needed);
    const usual = Int32Array.from(types.vocabulary.features, (_, label) => {
      const introducer = needed.has(label) ? undefined : types.introducers[label];
      return types.attempt(() => types.constraintOf(introducer ?? TOP).child(label)?.flags) ?? BOTTOM;
    });
    this.restricted = { dropped, spent: marks(SPENT), usual };
    this.warnOfUnused();
  }

  /** What loading found. Faulty lexical entries are all among them only after `lexicon.check()`. */
  get findings(): readonly Finding[] {
    return this.sources.findings;
  }

  private readSpellings(): void {
    const { sources, morphology } = this;
    for (const rule of this.rules) {
      const { affix } = rule.definition;
      if (!affix) continue;
      this.spelling.add(rule);
      for (const set of morphology.addRule(rule, affix))
        faultIn(sources, rule.definition, 'undefined', `there is no letter-set ${set}`);
    }
    // A file of types, read alone, has no use for a table that only lies beside it.
    if (sources.configFile === undefined && !this.rules.some(({ lexical }) => lexical)) return;
    for (const table of sources.auxiliaries('irregular-forms', 'irregs.tab')) this.readIrregulars(table);
  }

  private readIrregulars(table: { file: string; text: string }): void {
    const { sources, morphology } = this;
    const named = new Map(
      this.rules.filter(({ lexical }) => lexical).map((rule) => [rule.name.toLowerCase(), rule]),
    );
    const suffix = sources.values('lex-rule-suffix').at(0) ?? '';
    const unknown = new Set<string>();
    table.text.split(/\r\n?|\n/).forEach((row, index) => {
      const fields = row
        .replace(/;.*|^\s*"|"\s*$/g, '')
        .trim()
        .split(/\s+/);
      if (fields[0] === '') return;
      const rule = fields.length === 3 ? named.get((fields[1] + suffix).toLowerCase()) : undefined;
      if (rule) return morphology.addIrregular(fields[0], rule, fields[2]);
      const message =
        fields.length === 3 ? `there is no lexical rule ${fields[1]}` : 'expected a form, a rule and a stem';
      if (!unknown.has(message))
        sources.report({
          severity: 'warning',
          code: 'irregular',
          message,
          file: table.file,
          line: index + 1,
        });
      unknown.add(message);
    });
  }

  /** A root may also be a type. */
  private findRoots(instances: readonly Instance[]): Instance[] {
    const { sources, types } = this;
    const named = sources.values('parsing-roots');
    if (named.length === 0) {
      const usual = instances.filter(({ name }) => /^(root|start)$/i.test(name));
      const roots =
        usual.length > 0 ? usual : instances.filter(({ name }) => /^(root|start)/i.test(name)).slice(0, 1);
      const message = 'no root is named (parsing-roots), so any edge over the whole input is a reading';
      if (roots.length === 0 && this.rules.length > 0)
        sources.report({ severity: 'warning', code: 'start', message, file: sources.configFile });
      return roots;
    }
    return named.flatMap((name) => {
      const instance = instances.find((each) => each.name.toLowerCase() === name.toLowerCase());
      const definition = types.definitions[types.hierarchy.find(name) ?? NaN]?.at(0);
      if (instance) return instance;
      const structure = definition && types.attempt(() => types.build([[{ kind: 'type', name }]]));
      if (structure) return { name, definition, structure };
      const isFaulty =
        definition ??
        sources.withStatus('instance').find((each) => each.name.toLowerCase() === name.toLowerCase());
      const message = `there is no root ${name}`;
      if (!isFaulty && !types.isBroken(name))
        sources.report({ severity: 'error', code: 'start', message, ...sources.placeOf('parsing-roots') });
      return [];
    });
  }

  private warnOfUnused(): void {
    const { sources } = this;
    for (const setting of UNUSED_FILES) sources.expectFile(setting);
    const [mapping] = sources.withStatus(...MAPPING_STATUSES);
    const asked = /^(enabled|yes|true)$/i.test(sources.values('token-mapping').at(0) ?? '');
    if (!mapping && !asked) return;
    const place = asked ? sources.placeOf('token-mapping') : { file: mapping.file, line: mapping.line };
    const message = 'the grammar asks for token mapping, which Coppice does not do: some words may be missed';
    sources.report({ severity: 'warning', code: 'token-mapping', message, ...place });
  }
}
