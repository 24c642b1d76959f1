const testSentences = `the owl sleeps
the owls see a fox
* the owls sleeps
* the owl sees a foxes
* the fox sees
`;

/** One fragment of English, with agreement and subcategorization, in each notation. */
export const FEATURE_TEMPLATES = {
  fcfg: {
    title: 'NLTK features',
    summary: 'Features in brackets, with variables, as in .fcfg files.',
    testSentences,
    text: `# A variable has one value throughout its rule.
S[NUM=?n] -> NP[NUM=?n] VP[NUM=?n]
NP[NUM=?n] -> Det[NUM=?n] N[NUM=?n]
VP[NUM=?n] -> V[NUM=?n, -TRANS]
VP[NUM=?n] -> V[NUM=?n, +TRANS] NP

Det -> 'the'
Det[NUM=sg] -> 'a'
N[NUM=sg] -> 'owl' | 'fox'
N[NUM=pl] -> 'owls' | 'foxes'
V[NUM=sg, -TRANS] -> 'sleeps'
V[NUM=pl, -TRANS] -> 'sleep'
V[NUM=sg, +TRANS] -> 'sees'
V[NUM=pl, +TRANS] -> 'see'
`,
  },
  patr: {
    title: 'PATR-II',
    summary: 'Path equations, templates and a lexicon.',
    testSentences,
    text: `; An equation gives two paths one value.
Rule S -> NP VP:
    <S num> = <VP num>
    <NP num> = <VP num>.
Rule NP -> Det N:
    <NP num> = <N num>
    <Det num> = <N num>.
Rule VP -> V:
    <VP num> = <V num>
    <V trans> = no.
Rule VP -> V NP:
    <VP num> = <V num>
    <V trans> = yes.

; A template names equations that words share.
Let Sg be <num> = sg.
Let Pl be <num> = pl.
Let Noun be <cat> = N.
Let Intrans be <cat> = V <trans> = no.
Let Trans be <cat> = V <trans> = yes.

Word the: <cat> = Det.
Word a: <cat> = Det Sg.
Word owl: Noun Sg.
Word owls: Noun Pl.
Word fox: Noun Sg.
Word foxes: Noun Pl.
Word sleeps: Intrans Sg.
Word sleep: Intrans Pl.
Word sees: Trans Sg.
Word see: Trans Pl.
`,
  },
  lfg: {
    title: 'LFG',
    summary: 'Annotated rules that build f-structures.',
    testSentences,
    text: `# ^ stands for the mother, and ! for the daughter.
S --> NP: (^ SUBJ)=!; VP: ^=!.
NP --> Det N.
VP --> V (NP: (^ OBJ)=!).

# A PRED lists the functions that its word needs.
the     Det  (^ SPEC)=def.
a       Det  (^ SPEC)=indef (^ NUM)=sg.
owl     N    (^ PRED)='owl' (^ NUM)=sg.
owls    N    (^ PRED)='owl' (^ NUM)=pl.
fox     N    (^ PRED)='fox' (^ NUM)=sg.
foxes   N    (^ PRED)='fox' (^ NUM)=pl.
sleeps  V    (^ PRED)='sleep<(^ SUBJ)>' (^ SUBJ NUM)=sg.
sleep   V    (^ PRED)='sleep<(^ SUBJ)>' (^ SUBJ NUM)=pl.
sees    V    (^ PRED)='see<(^ SUBJ)(^ OBJ)>' (^ SUBJ NUM)=sg.
see     V    (^ PRED)='see<(^ SUBJ)(^ OBJ)>' (^ SUBJ NUM)=pl.
`,
  },
};
