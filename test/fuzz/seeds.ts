/** Well-formed inputs for the fuzzer to damage: the samples, and a little of each format that has none. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTreebankGrammar, writeTreebankGrammar } from '../../core/pcfg/grammar-file.ts';

const ROOT = join(import.meta.dirname, '..', '..');
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
export const sample = (...name) => read('corpora', 'grammars', ...name);

export const TYPED = new Map(
  readdirSync(join(ROOT, 'corpora', 'grammars', 'english-tdl')).map((name) => [
    name,
    sample('english-tdl', name),
  ]),
);

export const TRAINED = read('test', 'fixtures', 'version-1.grammar');

const trained = readTreebankGrammar(TRAINED, 'trained');

/** A grammar file of version 2. Its weights have the right checksum, but are those of no model. */
export const WEIGHTED = writeTreebankGrammar({
  ...trained,
  training: { ...trained.training, model: 'latent' },
  weights: new Uint8Array(40).fill(7),
  history: [{ round: 1, subcategories: 2, f1: null, sentences: 3 }],
});

/** By kind of grammar: what its samples parse. */
export const SENTENCES = {
  cfg: ['can you book TWA flights', 'book that flight'],
  lpcfg: ['the man saw the dog with the telescope'],
  fcfg: ['the cat that the dogs chased sleeps', 'every dog chases a cat'],
  patr: ['the dog barks', 'John sleeps soundly'],
  lfg: ['these small old dogs bark'],
  ifg: ['John sleeps'],
  tdl: ['The dogs slept.'],
};

export const TREEBANKS = {
  penn: '# id = 1\n( (S (NP-SBJ-1 (NNS Cats)) (VP (VBP like) (S (NP-SBJ (-NONE- *-1)) (VP (VBG cafés)))) (. .)) )\n(S\n  (NP (PRP It))\n  (VP (VBZ is)))\n',
  psd: '( (IP-MAT (CODE <P_7>) (NP-SBJ *pro*) (VBD came) (. .)) (ID SAGA,.1))\n',
  'psd-lemmas': '( (IP-MAT (NP-SBJ (PRO-N hann-hann)) (VBDI kom-koma) (. .-.)) (ID SAGA,.1))\n',
  'penn-lemmas': '(S (NP (NNS Cats cat)) (VP (VBD slept sleep)))\n',
  spmrl: '(S (NP-SB (NN##lem=Katze|case=nom## Katzen)) (VVFIN-HD##lem=schlafen## schlafen))\n',
  ctb: '<DOC>\n<DOCID>1</DOCID>\n<TEXT>\n<S ID=1>\n( (IP (NP-SBJ (PN 我)) (VP (VV 来))) )\n</S>\n</TEXT>\n</DOC>\n',
  sinica: '#1:1.[7] S(agent:NP(Head:Nhaa:我)|Head:VA11:來)#。(PERIODCATEGORY)\n',
  conll2012:
    '#begin document (a/b); part 000\na/b 0 0 Cats NNS (TOP(S(NP*) - - - - * (1)\na/b 0 1 sleep VBP (VP*))) sleep 01 - - * -\n\n#end document\n',
  text: 'The cats sleep all day. "Do they dream?" Dr. Lee asked.\n\nNobody knows, and it isn\'t likely.\n',
  export: `#FORMAT 4
#BOT ORIGIN
0 paper
#EOT ORIGIN
#BOS 1 0 0 0 %% note
Das das PDS Acc OA 500
hat haben VAFIN 3.Sg HD 501
er er PPER Nom SB 501 SB 500
gesagt sagen VVPP -- HD 500
. -- $. -- -- 0
#500 -- VP -- OC 501
#501 -- S -- -- 0
#EOS 1
`,
  tiger: `<?xml version="1.0"?>
<corpus><body><s id="s1"><graph root="n2">
<terminals><t id="t1" word="Das" pos="PDS"/><t id="t2" word="ist" pos="VAFIN" lemma="sein"/>
<t id="t3" word="gesagt" pos="VVPP"><secedge label="SB" idref="n2"/></t></terminals>
<nonterminals><nt id="n1" cat="VP"><edge label="OA" idref="t1"/><edge label="HD" idref="t3"/></nt>
<nt id="n2" cat="S"><edge label="HD" idref="t2"/><edge label="OC" idref="n1"/></nt></nonterminals>
</graph></s></body></corpus>
`,
  alpino: `<?xml version="1.0"?>
<alpino_ds version="1.3"><node cat="top" rel="top"><node cat="smain" rel="--">
<node rel="su" index="1" begin="0" end="1" word="Zij" pos="pron"/><node rel="hd" begin="1" end="2" word="wil" pos="verb"/>
<node cat="inf" rel="vc"><node rel="su" index="1"/><node rel="hd" begin="2" end="3" word="gaan" pos="verb"/></node>
</node></node><sentence sentid="1">Zij wil gaan</sentence></alpino_ds>
`,
};

export const STRUCTURES = [
  '[agr: [num: sg|pl], subj: [agr=[num=~pl, per=3]]]',
  "S[A=(1)[B='x y', +C], D->(1), E=?x, SEM=<\\x.walk(x)>]/NP",
];

export const LATTICES = [
  '0 1 the\n1 2 cat 0.357\n1 2 dog 1.204\n2 3 often\n2 3 <eps>\n3 4 sleeps\n4\n',
  'the (cat[0.7] | dog[0.3]) often? _* sleeps+',
];

export const PATTERNS = [
  'NP=a < (/^NN.?$/=b $+ @PP) !<< DT [<, JJ | <-1 __] ?>> (S <+(VP) VBD) : =a <# ~b',
  'S <... { NP ; /(?i)^(v[a-z]{1,2})\\p{L}*$/#1%x }',
];

export const MRS = `[ LTOP: h0 INDEX: e2 [ e TENSE: pres ] RELS: < [ _the_q<0:3> LBL: h4 ARG0: x3 [ x NUM: sg ] RSTR: h5 BODY: h6 ]
[ named LBL: h7 ARG0: x3 CARG: "Kim" ] [ "_bark_v_rel" LBL: h1 ARG0: e2 ARG1: x3 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ICONS: < > ]`;

export const ITEMS =
  '1@me@formal@none@1@S@The dog\\s barks.@@@@1@3@@me@2020\n2@me@formal@none@1@S@Dog the.@@@@0@2@@me@2020\n';
export const RELATIONS =
  'item:\n  i-id :integer :key\n  i-input :string\n  i-wf :integer\n\nrun:\n  run-id :integer\n';

export const IFG = `%interaction-free
%start S<0-2>
%root [cat='S']
%category "cat"

S<0-2> -> NP<0-1> VP<1-2> @1
NP<0-1> -> 'John' @4
VP<1-2> -> V<1-2> @2
V<1-2> -> 'sleeps' @5

@1 = [0=[cat='S', head=(1)[agr=?x, subj=(2)[agr=?x]]], 1=[cat='NP', head->(2)], 2=[cat='VP', head->(1)]]
@2 = [0=[cat='VP', head=(1)[type='intrans']], 1=[cat='V', head->(1)]]
@4 = [0=[cat='NP', head=[agr=[num='sing', pers='3rd']]]]
@5 = [0=[cat='V', head=[agr=[num='sing', pers='3rd'], tense='pres']]]
`;
