import { toNode } from '../features/convert.ts';
import { type Node, Vocabulary } from '../features/node.ts';
import { hasBackbone } from './backbone.ts';
import { Lookahead } from './lookahead.ts';
import { QuickCheck, type Signature } from './quick-check.ts';
import { overlappingRules } from './twins.ts';
import type { UnificationGrammar } from './unification-grammar.ts';

/** What a rule waits for at one place: a word, or a constituent. */
export interface Slot {
  /** Slots are numbered after the rules. */
  readonly id: number;
  readonly word: string | null;
  /** The feature that holds it in the rule's structure. */
  readonly label: number;
  /** The number of its category; 0 for all, in a grammar without a backbone. */
  readonly bucket: number;
  readonly signature: Signature;
  /** The rules that could build it, found at first need. */
  builders?: readonly CompiledRule[];
}

export interface CompiledRule {
  /** In the grammar's rules. */
  readonly index: number;
  readonly root: Node;
  readonly mother: Slot;
  readonly slots: readonly Slot[];
  readonly logProb: number;
}

const NO_SIGNATURE: Signature = [];

/** A unification grammar in the unifier's form, with its indexes. */
export class CompiledGrammar {
  readonly vocabulary = new Vocabulary();
  readonly rules: readonly CompiledRule[];
  readonly quickCheck: QuickCheck;
  readonly start: Node;
  readonly startSlot: Slot;
  readonly categoryLabel: number;
  /** Whether any rule has a set or a constraint that must be met. Their upkeep costs the others nothing. */
  readonly hasDemands: boolean;
  /** The rules that begin with a word. They are tried wherever it stands, without being predicted. */
  readonly byFirstWord: ReadonlyMap<string, readonly CompiledRule[]>;
  readonly words: ReadonlySet<string>;
  readonly weighted: boolean;
  readonly lookahead: Lookahead;
  /** See twins.ts. With probabilities each rule is an event of its own, and this is empty. */
  readonly overlapping: ReadonlySet<CompiledRule>;
  /** The number of rules and slots. */
  idCount: number;
  private readonly byBucket: ReadonlyMap<number, readonly CompiledRule[]>;
  private readonly indexed: boolean;

  constructor(grammar: UnificationGrammar) {
    const { vocabulary } = this;
    this.categoryLabel = vocabulary.label(grammar.conventions.category);
    this.indexed = hasBackbone(grammar);
    this.start = toNode(grammar.start, vocabulary);
    const roots = grammar.rules.map(({ structure }) => toNode(structure, vocabulary));
    const placeOf = (root: Node, place: number): Node => root.child(vocabulary.label(String(place)))!;
    const daughters = grammar.rules.flatMap(({ rhs }, index) =>
      rhs.flatMap((word, at) => (word ? [] : placeOf(roots[index], at + 1))),
    );
    this.quickCheck = new QuickCheck([this.start, ...daughters]);
    this.idCount = roots.length;
    this.startSlot = this.slotFor(this.start, 0);
    this.rules = grammar.rules.map(({ rhs, probability }, index) => ({
      index,
      root: roots[index],
      mother: this.slotFor(placeOf(roots[index], 0), 0),
      slots: rhs.map((word, at) =>
        word
          ? {
              id: this.idCount++,
              word: word.word,
              label: -1,
              bucket: -1,
              signature: NO_SIGNATURE,
              builders: undefined,
            }
          : this.slotFor(placeOf(roots[index], at + 1), at + 1),
      ),
      logProb: Math.log(probability ?? 1),
    }));
    const usable = this.rules.filter(({ logProb }) => logProb > -Infinity);
    const opensWithWord = ({ slots }: CompiledRule): boolean => typeof slots.at(0)?.word === 'string';
    this.byFirstWord = Map.groupBy(usable.filter(opensWithWord), ({ slots }) => slots[0].word!);
    this.byBucket = Map.groupBy(
      usable.filter((rule) => !opensWithWord(rule)),
      ({ mother }) => mother.bucket,
    );
    this.words = new Set(this.rules.flatMap(({ slots }) => slots.flatMap(({ word }) => word ?? [])));
    this.hasDemands = grammar.rules.some(({ structure }) =>
      structure.nodes.some(({ kind, demand }) => kind === 'set' || demand === 'required'),
    );
    this.lookahead = new Lookahead(this);
    this.weighted = grammar.rules.some(({ probability }) => probability !== null);
    this.overlapping = this.weighted ? new Set() : overlappingRules(this);
  }

  private slotFor(node: Node, place: number): Slot {
    const label = this.vocabulary.label(String(place));
    return {
      id: this.idCount++,
      word: null,
      label,
      bucket: this.bucketOf(node),
      signature: this.quickCheck.signature(node),
      builders: undefined,
    };
  }

  categoryOf(node: Node): string | undefined {
    const category = node.child(this.categoryLabel);
    return category && category.atom >= 0 ? (category.payload as string) : undefined;
  }

  bucketOf(node: Node): number {
    return this.indexed ? (node.child(this.categoryLabel)?.atom ?? -1) : 0;
  }

  /** The rules, but for those that begin with a word, whose mothers are of a slot's category. */
  rulesFor({ bucket }: Slot): readonly CompiledRule[] {
    return this.byBucket.get(bucket) ?? [];
  }

  /** Of those, the ones that pass the quick check against the slot as its rule has it. */
  buildersOf(slot: Slot): readonly CompiledRule[] {
    return (slot.builders ??= this.rulesFor(slot).filter(({ mother }) =>
      this.quickCheck.mayUnify(slot.signature, mother.signature),
    ));
  }
}
