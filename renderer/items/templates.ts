import { FEATURE_TEMPLATES } from './feature-templates.ts';

const testSentences = `the owl sleeps
the owl sees a fox
a fox sees the owl in the wood
* owl the sleeps
* the fox sees
`;

/** What a new grammar can start from. */
export const TEMPLATES = {
  cfg: {
    title: 'Context-free',
    summary: 'Rules alone. Every parse counts the same.',
    testSentences,
    text: `# The first rule's left side is the start symbol.
S -> NP VP
NP -> Det N | NP PP
VP -> Vi | Vt NP | VP PP
PP -> P NP

# Words stand in quotes.
Det -> 'the' | 'a'
N -> 'owl' | 'fox' | 'wood'
Vi -> 'sleeps'
Vt -> 'sees'
P -> 'in'
`,
  },
  pcfg: {
    title: 'With probabilities',
    summary: 'Ranks the parses, and gives each word’s surprisal.',
    testSentences,
    text: `# Each category's probabilities sum to 1.
S -> NP VP [1.0]
NP -> Det N [0.8] | NP PP [0.2]
VP -> Vi [0.3] | Vt NP [0.4] | VP PP [0.3]
PP -> P NP [1.0]

# Words stand in quotes.
Det -> 'the' [0.6] | 'a' [0.4]
N -> 'owl' [0.4] | 'fox' [0.4] | 'wood' [0.2]
Vi -> 'sleeps' [1.0]
Vt -> 'sees' [1.0]
P -> 'in' [1.0]
`,
  },
  lpcfg: {
    title: 'Lexicalized',
    summary: 'Each category carries its head word, as in NP(owl).',
    testSentences,
    text: `#% lexicalized
# The roots, with their probabilities.
%start S(sees) [0.7] | S(sleeps) [0.3]

# The number on an arrow says which child is the head.
S(sees) ->2 NP(owl) VP(sees) [0.8] | NP(fox) VP(sees) [0.2]
S(sleeps) ->2 NP(owl) VP(sleeps) [1.0]
VP(sees) ->1 Vt(sees) NP(fox) [0.5] | Vt(sees) NP(owl) [0.2]
VP(sees) ->1 VP(sees) PP(in) [0.3]
VP(sleeps) -> Vi(sleeps) [1.0]
NP(owl) ->2 Det(the) N(owl) [0.9]
NP(owl) ->1 NP(owl) PP(in) [0.1]
NP(fox) ->2 Det(a) N(fox) [0.6] | Det(the) N(fox) [0.4]
NP(wood) ->2 Det(the) N(wood) [1.0]
PP(in) ->1 P(in) NP(wood) [1.0]

# A tag gives its own head word.
Det(the) -> the
Det(a) -> a
N(owl) -> owl
N(fox) -> fox
N(wood) -> wood
Vi(sleeps) -> sleeps
Vt(sees) -> sees
P(in) -> in
`,
  },
  ...FEATURE_TEMPLATES,
};
