import type { Constituent } from '../../core/grammar/parser.ts';
import type { Span } from '../../core/tree/tree.ts';
import { formatPercent } from '../numbers.ts';
import type { Side } from './differences.ts';
import { type Colour, type Font, FONTS, type Measure, type Text } from './drawing.ts';
import type { Block } from './layout.ts';
import { abridge, bracketKey, isLabel, type Outline, type OutlineNode, wordsUnder } from './outline.ts';
import { readsRightToLeft } from './script.ts';

/** A secondary edge between two nodes, by their ids. */
export interface SecondaryLink {
  readonly label: string;
  readonly daughter: number;
  readonly mother: number;
}

/** What to show of a tree beyond its labels and words. */
export interface Annotations {
  /** Ids of the phrases drawn as triangles. */
  readonly collapsed?: ReadonlySet<number>;
  /** By node id, the token that heads it. */
  readonly heads?: ReadonlyMap<number, number>;
  /** By token, counting from 1; the root's is 0. */
  readonly governors?: readonly number[];
  readonly constituents?: readonly Constituent[];
  readonly comparison?: { readonly side: Side; readonly differing: ReadonlySet<number> };
  /** Whether words have their lemmas and morphology under them. */
  readonly notes?: boolean;
  readonly secondary?: readonly SecondaryLink[];
  readonly highlight?: Span;
  /** By id, the nodes of a search match with their names, which may be none. */
  readonly marks?: ReadonlyMap<number, readonly string[]>;
  /** The words to show first; by default the highlighted ones, or the first. */
  readonly focus?: Span;
}

/** A measured piece of the picture: a label, a word, or the words under a triangle. */
export interface Label extends Block {
  readonly node: OutlineNode;
  readonly role: 'node' | 'collapsed' | 'summary';
  readonly children: number[];
  /** Placed from the middle of the label's top edge. */
  readonly texts: readonly Text[];
  readonly description: string;
}

type Run = Omit<Text, 'x' | 'y'>;

const PADDING = { label: 6, word: 3 };
const LINE = { label: 20, word: 26, posterior: 11, note: 13 };
const BASELINE = { label: 14.5, word: 18, posterior: 26.5, note: 8 };
/** A posterior below this is coloured, to lead the eye to where the sentence is ambiguous. */
const DOUBTFUL = 0.9;

export function posteriorText(posterior: number): string {
  return posterior < 0.01 ? formatPercent(posterior) : `${Math.round(posterior * 100)}%`;
}

function setLine(runs: readonly Run[], y: number, measure: Measure): { texts: Text[]; width: number } {
  const widths = runs.map(({ text, font }) => Math.ceil(measure(text, font)));
  const width = widths.reduce((sum, each) => sum + each, 0);
  let edge = -width / 2;
  const texts = runs.map((run, index) => {
    edge += widths[index];
    return { ...run, x: edge - widths[index] / 2, y };
  });
  return { texts, width };
}

/** Adds small lines of text under a label or a word. */
function withNotes(label: Label, notes: readonly string[], colour: Colour, measure: Measure): Label {
  if (notes.length === 0) return label;
  const lines = notes.map((text, index) =>
    setLine([{ text, font: FONTS.note, colour }], label.height + index * LINE.note + BASELINE.note, measure),
  );
  return {
    ...label,
    texts: [...label.texts, ...lines.flatMap(({ texts }) => texts)],
    width: Math.max(label.width, ...lines.map(({ width }) => width + 2 * PADDING.word)),
    height: label.height + notes.length * LINE.note,
    description: [label.description, ...notes].join(', '),
  };
}

function colourOf(node: OutlineNode, { comparison }: Annotations): Colour {
  if (comparison?.differing.has(node.id)) return `side-${comparison.side}`;
  return comparison || node.kind === 'tag' || node.start === node.end ? 'text-muted' : 'text';
}

/** The labels to draw, in preorder, without what triangles hide. */
export function measureLabels(outline: Outline, annotations: Annotations, measure: Measure): Label[] {
  const { collapsed, heads, constituents = [], comparison, marks, secondary = [] } = annotations;
  const words = wordsUnder(outline, outline[0]);
  const posteriors = new Map(constituents.map((each) => [bracketKey(each.label, each), each.posterior]));

  const secondMothers = [...new Set(secondary.map(({ mother }) => mother))].sort((a, b) => a - b);
  const reference = (id: number): string => `[${secondMothers.indexOf(id) + 1}]`;

  function annotated(plain: Label): Label {
    const { node } = plain;
    if (isLabel(node)) {
      const edges = secondary.filter(({ daughter }) => daughter === node.id);
      const notes = edges.map(
        ({ label, mother }) => `also ${label ? `${label} of` : 'under'} ${reference(mother)}`,
      );
      return withNotes(plain, notes, 'side-b', measure);
    }
    const tag = annotations.notes && node.parent !== null ? outline[node.parent].notes : undefined;
    return withNotes(plain, [tag?.lemma ?? [], tag?.morph ?? []].flat(), 'text-muted', measure);
  }

  function named({ id }: OutlineNode): Run[] {
    return (marks?.get(id) ?? []).map((name) => ({ text: `=${name}`, font: FONTS.tag, colour: 'accent' }));
  }

  function leaf(node: OutlineNode, text: string, role: Label['role']): Label {
    const silent = node.start === node.end;
    const font: Font = silent ? FONTS.empty : FONTS.word;
    const rightToLeft = readsRightToLeft(text.split(' '));
    const run: Run = { text, font, colour: silent ? 'text-muted' : 'text', rightToLeft };
    const own = role === 'node';
    const { texts, width } = setLine([run, ...(own ? named(node) : [])], BASELINE.word, measure);
    const description = own && marks?.has(node.id) ? `${text}, matched` : text;
    const size = { width: width + 2 * PADDING.word, height: LINE.word };
    return { node, role, children: [], texts, ...size, minRow: 0, description };
  }

  function label(node: OutlineNode, role: Label['role']): Label {
    const font = node.kind === 'tag' ? FONTS.tag : FONTS.phrase;
    const runs: Run[] = [{ text: node.text || '•', font, colour: colourOf(node, annotations) }];
    const notes = [node.text || 'root'];
    const head = node.kind === 'phrase' ? heads?.get(node.id) : undefined;
    if (head !== undefined) {
      runs.push({ text: `(${words[head]})`, font: FONTS.head, colour: 'accent' });
      notes.push(`headed by ${words[head]}`);
    }
    if (secondMothers.includes(node.id)) {
      runs.push({ text: `\u2009${reference(node.id)}`, font: FONTS.note, colour: 'side-b' });
      notes.push(reference(node.id));
    }
    runs.push(...named(node));
    if (marks?.has(node.id)) notes.push(['matched', ...(marks.get(node.id) ?? [])].join(' as '));
    const lines = [setLine(runs, BASELINE.label, measure)];
    const posterior = posteriors.get(bracketKey(node.text, node));
    if (posterior !== undefined) {
      const text = posteriorText(posterior);
      const colour = posterior < DOUBTFUL ? 'warning' : 'text-muted';
      lines.push(setLine([{ text, font: FONTS.posterior, colour }], BASELINE.posterior, measure));
      notes.push(text);
    }
    if (comparison?.differing.has(node.id)) notes.push('only in this tree');
    return {
      node,
      role,
      children: [],
      texts: lines.flatMap(({ texts }) => texts),
      width: Math.max(...lines.map(({ width }) => width)) + 2 * PADDING.label,
      height: LINE.label + (posterior === undefined ? 0 : LINE.posterior),
      minRow: node.kind === 'tag' || node.children.length === 0 ? 1 : 2,
      description: notes.join(', '),
    };
  }

  const labels: Label[] = [];
  const byId = new Map<number | null, Label>();
  function add(mother: Label | undefined, daughter: Label): Label {
    mother?.children.push(labels.length);
    labels.push(daughter);
    return daughter;
  }
  for (let id = 0; id < outline.length; id++) {
    const node = outline[id];
    const folded = collapsed?.has(id) ?? false;
    const own = annotated(
      isLabel(node) ? label(node, folded ? 'collapsed' : 'node') : leaf(node, node.text, 'node'),
    );
    byId.set(id, add(byId.get(node.parent), own));
    if (folded || (isLabel(node) && node.children.length === 0)) {
      add(own, leaf(node, abridge(wordsUnder(outline, node)) || 'ε', 'summary'));
      id = node.last;
    }
  }
  return labels;
}
