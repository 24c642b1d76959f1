const LEGEND = `# PHRASE SEARCH LABEL… A phrase's lines are tried in order.
#   left, right          each label in turn, scanning from that side
#   leftmost, rightmost  the first child from that side with any of the labels
# If nothing matches, the head is the first child from the side of the last line.
`;

const OTHER_PHRASES = `ADJP    left       NNS QP NN $ ADVP JJ VBN VBG ADJP JJR NP JJS DT FW RBR RBS SBAR RB
ADVP    right      RB RBR RBS FW ADVP TO CD JJR JJ IN NP JJS NN
CONJP   right      CC RB IN
FRAG    right
INTJ    left
LST     right      LS :
NAC     left       NN NNS NNP NNPS NP NAC EX $ CD QP PRP VBG JJ JJS JJR ADJP FW
NX      left
PP      right      IN TO VBG VBN RP FW
PRN     left
PRT     right      RP
QP      left       $ IN NNS NN JJ RB DT CD NCD QP JJR JJS
RRC     right      VP NP ADVP ADJP PP
S       left       TO IN VP S SBAR ADJP UCP NP
SBAR    left       WHNP WHPP WHADVP WHADJP IN DT S SQ SINV SBAR FRAG
SBARQ   left       SQ S SINV SBARQ FRAG
SINV    left       VBZ VBD VBP VB MD VP S SINV ADJP NP
SQ      left       VBZ VBD VBP VB MD VP SQ
UCP     right
WHADJP  left       CC WRB JJ ADJP
WHADVP  right      CC WRB
WHNP    left       WDT WP WP$ WHADJP WHPP WHNP
WHPP    right      IN TO FW
X       right
`;

function collinsNounRules(phrase: string): string {
  return `${phrase.padEnd(7)} rightmost  NN NNP NNPS NNS NX POS JJR
${phrase.padEnd(7)} left       NP
${phrase.padEnd(7)} rightmost  $ ADJP PRN
${phrase.padEnd(7)} right      CD
${phrase.padEnd(7)} rightmost  JJ JJS RB QP
`;
}

const COLLINS = `# The head table of Collins (1999).
${LEGEND}
${collinsNounRules('NP')}VP      left       TO VBD VBN MD VBZ VB VBG VBP AUX AUXG VP ADJP NN NNS NP
${OTHER_PHRASES}
# NML is younger than the table, and is headed like NP.
${collinsNounRules('NML')}
# A head after a conjunction moves to the conjunct before it, unless that is punctuation.
%conjunctions CC CONJP
%punctuation '' \`\` -LRB- -RRB- . : ,
`;

const SLIDES = `# The short NP and VP rules of the lecture slides, with Penn's verb tags beside Vi and Vt.
${LEGEND}
NP      rightmost  NN NNS NNP
NP      leftmost   NP
NP      rightmost  JJ
NP      rightmost  CD
NP      rightmost
VP      leftmost   Vi Vt VB VBD VBG VBN VBP VBZ
VP      leftmost   VP
VP      leftmost

# The other phrases are headed as in Collins (1999).
${OTHER_PHRASES}NML     right
`;

/** The text of the built-in head tables. */
export const HEAD_PRESETS: Record<'collins' | 'slides', string> = { collins: COLLINS, slides: SLIDES };
