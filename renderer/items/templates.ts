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
  ...FEATURE_TEMPLATES,
};
