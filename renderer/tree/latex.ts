import { latexText, withNeeds } from '../export/latex-text.ts';
import { arcLevels } from './arcs.ts';
import { type Annotations, posteriorText } from './labels.ts';
import { bracketKey, isLabel, type Outline, type OutlineNode, wordsUnder } from './outline.ts';

/** Branches meet under a label and end above one, and all words stand on one line. */
const STYLE =
  'for tree={parent anchor=south, child anchor=north, text height=1.6ex, text depth=0.4ex}, where n children=0{tier=word}{}';
/** The `roof` of forest's linguistics library, which a document may not have loaded. */
const ROOF =
  'edge path={\\noexpand\\path[\\forestoption{edge}] (!u.parent anchor) -- (.north west) -- (.north east) -- cycle;}';
const LEVEL_POINTS = 7;
const MOST_INDENT = 20;

/** `leaves` gives each token the first token of the word or triangle that it is drawn in. */
function arcLines(governors: readonly number[], leaves: readonly number[]): string[] {
  const arcs = governors
    .flatMap((governor, token) =>
      governor === 0 ? [] : { governor: leaves[governor - 1], dependent: leaves[token] },
    )
    .filter(({ governor, dependent }) => governor !== dependent);
  return arcLevels(arcs).map((level, at) => {
    const { governor, dependent } = arcs[at];
    const from = `([shift={(${dependent > governor ? 3 : -3}pt,-5pt)}]w${governor + 1}.base)`;
    return `\\draw[->, rounded corners=3pt] ${from} -- ++(0,-${level * LEVEL_POINTS + 2}pt) -| ([yshift=-5pt]w${dependent + 1}.base);`;
  });
}

/** An environment for LaTeX's forest package, with the heads, probabilities, folds, differences and arcs on show. */
export function forestLatex(outline: Outline, annotations: Annotations = {}): string {
  const { heads, governors, constituents = [], collapsed, comparison } = annotations;
  const words = wordsUnder(outline, outline[0]);
  const posteriors = new Map(constituents.map((each) => [bracketKey(each.label, each), each.posterior]));
  const leaves: number[] = [];

  // Braces keep forest from reading brackets, commas and equals signs as its own syntax.
  function leaf({ start, end }: OutlineNode, text: string, ...options: string[]): string {
    if (start === end) return `[${[`{\\itshape ${latexText(text)}}`, ...options].join(', ')}]`;
    for (let token = start; token < end; token++) leaves[token] = start;
    return `[${[`{${latexText(text)}}`, ...(governors ? [`name=w${start + 1}`] : []), ...options].join(', ')}]`;
  }

  function label(node: OutlineNode): string {
    const head = node.kind === 'phrase' ? heads?.get(node.id) : undefined;
    const posterior = posteriors.get(bracketKey(node.text, node));
    const text = latexText(head === undefined ? node.text : `${node.text}(${words[head]})`);
    const note = posterior === undefined ? '' : `\\textsubscript{${latexText(posteriorText(posterior))}}`;
    return `{${text}${note}}${comparison?.differing.has(node.id) ? ', draw' : ''}`;
  }

  let body = '';
  let open = 0;
  for (let id = 0; id < outline.length; id++) {
    const node = outline[id];
    body += ']'.repeat(open - node.depth);
    open = node.depth;
    if (!isLabel(node)) {
      body += ` ${leaf(node, node.text)}`;
      continue;
    }
    body += `\n${'  '.repeat(Math.min(open++, MOST_INDENT))}[${label(node)}`;
    if (node.children.length === 0) body += ` ${leaf(node, 'ε')}`;
    else if (collapsed?.has(id)) {
      body += ` ${leaf(node, wordsUnder(outline, node).join(' ') || 'ε', ROOF)}`;
      id = node.last;
    }
  }
  const lines = [
    `\\begin{forest} ${STYLE}${body}${']'.repeat(open)}`,
    ...arcLines(governors ?? [], leaves),
    '\\end{forest}\n',
  ];
  return withNeeds(lines.join('\n'), ['forest']);
}
