/** Every reader, with its seeds. `read` gives the faults that it reports without throwing, if it has any. */
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { readDiscriminant } from '../../core/choice/wording.ts';
import { readEvalbParams } from '../../core/evaluation/evalb-params.ts';
import { readStructure } from '../../core/features/structure-reader.ts';
import { testLineOf } from '../../core/grammar/test-items.ts';
import { readLattices } from '../../core/lattice/read.ts';
import { readExpression } from '../../core/logic/read.ts';
import { readMrs } from '../../core/mrs/read.ts';
import { Vpm } from '../../core/mrs/vpm.ts';
import { readEquations } from '../../core/notation/patr/lone-structure.ts';
import { readTreebankGrammar } from '../../core/pcfg/grammar-file.ts';
import { parsePattern } from '../../core/query/parser.ts';
import { Preprocessor } from '../../core/tdl/repp.ts';
import { Sources } from '../../core/tdl/sources.ts';
import { tokenizeAs, TOKENIZERS } from '../../core/text/tokenizers.ts';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { isEntry } from '../../core/treebank/entry.ts';
import { unifyDescriptions } from '../../core/typed/browse/unify.ts';
import { bundleText, filesOf } from '../../core/typed/bundle.ts';
import { readSource, writtenKindOf } from '../../main/files/grammar-formats.ts';
import { suiteIn } from '../../main/files/test-suites.ts';
import { readTreebank } from '../../main/files/treebank-files.ts';
import { detectFormat, PLAIN_TEXT, TREEBANK_FORMATS } from '../../main/files/treebank-formats.ts';
import { tar } from '../main/files/tar.ts';
import * as seeds from './seeds.ts';
import * as uses from './uses.ts';

const FILE = 'input';
const fileOf = (document, content) => ({ file: document, document, bytes: () => Buffer.from(content) });
const throwing = (read, ...texts) => ({ seeds: texts, read: (text) => void read(text, FILE) });
const using = (read, use, ...texts) => throwing((text, file) => use(read(text, file)), ...texts);
const bundleOf = (texts) => ({ outside: false, texts: new Map(texts), unread: new Map() });

const treebank = ([name, format]) => [
  name,
  {
    seeds: [seeds.TREEBANKS[name]],
    read(text) {
      detectFormat(text);
      Array.from(format.readParses?.(text, FILE) ?? []);
      const items = [...format.read(text, FILE)];
      if (name !== PLAIN_TEXT) uses.useEntries(items.filter(isEntry));
      return items.filter((item) => !isEntry(item));
    },
  },
];

/** A grammar's other faults, such as having no rules, may be of the whole file. */
function syntaxErrors(kind, text) {
  const { grammar, diagnostics } = readSource({ kind, text });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  uses.useGrammarText({ kind, text });
  if (errors.length === 0) for (const sentence of seeds.SENTENCES[kind]) uses.useGrammar(grammar, sentence);
  return errors.filter(({ code }) => code === 'syntax');
}

const grammar = (kind, ...texts) => ({
  seeds: texts,
  read: (text) => (writtenKindOf(text), syntaxErrors(kind, text)),
});

/** One file of the typed sample, among the others. */
const typedPart = (name) => ({
  seeds: [seeds.TYPED.get(name)],
  cost: 10,
  read: (text) => syntaxErrors('tdl', bundleText(bundleOf([...seeds.TYPED, [name, text]]))),
});

const TYPED_BUNDLE = bundleText(bundleOf(seeds.TYPED));
let types;

function readDescriptions(text, name) {
  types ??= readSource({ kind: 'tdl', text: TYPED_BUNDLE }).grammar.types;
  unifyDescriptions(types, [
    { text, name },
    { text: 'cons', name },
  ]);
}

function readPacked(bytes) {
  const skipped = [];
  Array.from(readTreebank(FILE, [fileOf(FILE, bytes)], { skip: (problem) => skipped.push(problem) }));
  return skipped;
}

function readRepp(text) {
  const sources = new Sources(filesOf(bundleOf([['empty.tdl', '']])));
  new Preprocessor(sources, FILE, text).tokenize('The dog, Kim said, barks.');
  return sources.findings;
}

function readVpm(text) {
  const findings = [];
  new Vpm(undefined, text, FILE, (finding) => findings.push(finding));
  return findings;
}

function readSuite(...files) {
  for (const line of suiteIn(files, FILE, {}).text.split('\n')) testLineOf(line, true);
}

const trees = Buffer.from(seeds.TREEBANKS.penn);
const tarred = tar([
  ['x', Buffer.from('20 path=bank/b.mrg\n'), 'x'],
  ['bank/a.mrg', trees],
]);
const zipped = (level) => zipSync({ 'a.mrg': trees, 'b/c.mrg': trees }, { level, mtime: new Date(2020, 0) });

export const READERS = {
  ...Object.fromEntries(Object.entries(TREEBANK_FORMATS).map(treebank)),
  archives: { seeds: [zipped(0), zipped(6), tarred, gzipSync(tarred)], read: readPacked },
  encodings: {
    seeds: [trees, Buffer.from(seeds.TREEBANKS.ctb, 'utf16le'), Buffer.from(seeds.TREEBANKS.penn, 'latin1')],
    read: readPacked,
  },
  cfg: grammar('cfg', seeds.sample('miniature.pcfg'), seeds.sample('book-that-flight.cfg')),
  lpcfg: grammar('lpcfg', seeds.sample('telescope.lpcfg')),
  fcfg: { ...grammar('fcfg', seeds.sample('english.fcfg'), seeds.sample('semantics.fcfg')), cost: 4 },
  patr: { ...grammar('patr', seeds.sample('english.patr'), seeds.sample('john-sleeps.patr')), cost: 4 },
  lfg: { ...grammar('lfg', seeds.sample('english.lfg')), cost: 4 },
  ifg: grammar('ifg', seeds.IFG),
  ...Object.fromEntries(
    [
      'config.tdl',
      'english.tdl',
      'types.tdl',
      'rules.tdl',
      'lexicon.tdl',
      'inflection.tdl',
      'labels.tdl',
      'irregs.tab',
    ].map((name) => [name, typedPart(name)]),
  ),
  bundle: { seeds: [TYPED_BUNDLE], cost: 10, read: (text) => syntaxErrors('tdl', text) },
  descriptions: throwing(readDescriptions, 'cons & [ FIRST #a & "dog", REST < #a, ... > ].', '<! "a" !>'),
  repp: { seeds: [`${seeds.TYPED.get('english.rpp')}#1\n!(\\w)([,.]) \t\\1 \\2 \n#\n>1\n`], read: readRepp },
  vpm: { seeds: [seeds.TYPED.get('semi.vpm')], read: readVpm },
  grammar: using(
    readTreebankGrammar,
    (read) => uses.useGrammar(read, 'The dog saw a cat.'),
    seeds.TRAINED,
    seeds.WEIGHTED,
  ),
  structures: throwing(readStructure, ...seeds.STRUCTURES),
  equations: throwing(readEquations, '<agr num> = sg; <subj agr> = <agr>\n<head form> = "a b"'),
  logic: throwing(readExpression, '\\P x.all y.(dog(y) -> exists z.(P(z) & -see(x,y) | x = z))'),
  lattices: using(readLattices, uses.useLattices, ...seeds.LATTICES),
  heads: using(readHeadTable, uses.useHeads, ...Object.values(HEAD_PRESETS)),
  evalb: throwing(readEvalbParams, '# usual\nMAX_ERROR 10\nLABELED 1\nDELETE_LABEL TOP\nEQ_LABEL ADVP PRT\n'),
  patterns: using(parsePattern, uses.usePattern, ...seeds.PATTERNS),
  mrs: using(readMrs, uses.useMrs, seeds.MRS),
  decisions: throwing(readDiscriminant, 'NP 3-7', 'rule:head-rule 2', 'VP -> V NP 2–4'),
  prose: throwing(
    (text) => TOKENIZERS.map((name) => tokenizeAs(name, text, (word) => word.length < 3)),
    seeds.TREEBANKS.text,
    '他说：“来吧。” L’homme, à 3,5 € (voir www.a.fr)…',
  ),
  suites: throwing(
    (text) => readSuite(fileOf('item', text)),
    seeds.ITEMS,
    seeds.sample('english-tdl.sentences'),
  ),
  relations: throwing(
    (text) => readSuite(fileOf('item', seeds.ITEMS), fileOf('relations', text)),
    seeds.RELATIONS,
  ),
};
