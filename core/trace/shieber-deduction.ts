import { equivalent, hashOf } from '../features/compare.ts';
import type { Node } from '../features/node.ts';
import { compact, follow } from '../features/structure.ts';
import { structureText } from '../features/structure-text.ts';
import { toBrackets } from '../tree/brackets.ts';
import type { Tree } from '../tree/tree.ts';
import { ruleName } from '../unification/backbone.ts';
import type { CompiledRule } from '../unification/compile.ts';
import { nodesBelow } from '../unification/demands.ts';
import type { ShieberParse, ShieberStep } from './shieber.ts';
import type { Derived, Models } from './shieber-models.ts';
import { type Ending, MOST_STEPS, TOO_MANY_STEPS } from './steps.ts';

/** The nodes in the models of one run, each of which holds its whole tree. */
const MOST_NODES = 500_000;
/** Constituents one above the other over the same words. */
const MOST_NESTED = 20;

/** The initial or predicted item that an item has grown from. */
interface Origin {
  readonly step: number;
  readonly initial: boolean;
  readonly parents: number[];
}

interface Draft {
  readonly rule: CompiledRule;
  readonly start: number;
  readonly end: number;
  readonly model: Node;
  /** The model as it would be had no prediction handed anything down. */
  readonly minimal: Node;
  /** The dot stands after these. */
  readonly daughters: Derived['daughters'];
  /** Equal for items that have used the same rules in the same places. */
  readonly history: string;
  readonly origin: Origin;
  /** How many constituents below it cover all its words. */
  readonly nested: number;
}

type Item = Draft & { readonly step: number };
type Reason = Pick<ShieberStep, 'operation' | 'from' | 'text'>;

const isLexical = ({ slots }: CompiledRule): boolean => slots.length === 1 && slots[0].word !== null;

/** Closes the initial items under prediction, scanning and completion, from left to right. */
export class Deduction {
  readonly steps: ShieberStep[] = [];
  readonly parses: ShieberParse[] = [];
  /** Set if a limit was passed. */
  stop: Ending | undefined;
  private readonly models: Models;
  private readonly tokens: readonly string[];
  private readonly pointers: boolean;
  /** By position: the items that end there; and of those worked through, what waits there and what is finished from there. */
  private readonly positions: { agenda: Item[]; waiting: Item[]; finished: Item[] }[];
  private readonly known = new Map<string, Item[]>();
  private readonly accepted: { history: string; whole: Node }[] = [];
  private nodes = 0;

  constructor(models: Models, tokens: readonly string[], pointers: boolean) {
    this.models = models;
    this.tokens = tokens;
    this.pointers = pointers;
    this.positions = Array.from({ length: tokens.length + 1 }, () => ({
      agenda: [],
      waiting: [],
      finished: [],
    }));
    for (const rule of models.grammar.rules)
      if (!isLexical(rule) || this.isAt(rule.slots[0].word!, 0)) this.begin(rule, models.grammar.start, null);
    for (const { agenda } of this.positions) for (const item of agenda) if (!this.stop) this.process(item);
  }

  private isAt(word: string, position: number): boolean {
    return this.tokens.at(position)?.normalize() === word.normalize();
  }

  private process(item: Item): void {
    const { rule, start, end, daughters } = item;
    const slot = rule.slots.at(daughters.length);
    if (!slot) {
      this.positions[start].finished.push(item);
      for (const waiting of this.positions[start].waiting) this.complete(waiting, item);
      if (start === 0 && end === this.tokens.length) this.accept(item);
    } else if (slot.word === null) {
      this.scanCategory(item);
      const expected = this.models.expectation(item.model, daughters.length + 1);
      for (const builder of this.models.grammar.rules)
        if (builder.mother.bucket === slot.bucket && !isLexical(builder)) this.begin(builder, expected, item);
      this.positions[end].waiting.push(item);
      for (const finished of this.positions[end].finished) this.complete(item, finished);
    } else if (this.isAt(slot.word, end)) {
      const scanned = { ...item, end: end + 1, daughters: [...daughters, slot.word], nested: 0 };
      this.add(scanned, this.scanning(item, ''));
    }
  }

  /** An initial item, or one that `parent` predicts. */
  private begin(rule: CompiledRule, expected: Node, parent: Item | null): void {
    const model = rule.logProb > -Infinity && this.models.withMother(rule.root, expected);
    if (!model) return;
    const at = parent?.end ?? 0;
    const origin = { step: this.steps.length, initial: !parent, parents: [] };
    const name = ruleName(this.models.source, this.models.source.rules[rule.index]);
    const item = this.add(
      {
        rule,
        start: at,
        end: at,
        model,
        minimal: rule.root,
        daughters: [],
        history: `${rule.index}`,
        nested: 0,
        origin,
      },
      parent
        ? {
            operation: 'prediction',
            from: [parent.step],
            text: `Item ${parent.step + 1} predicts ${name}, and hands down what it expects of its ${this.nextCategory(parent)}.`,
          }
        : { operation: 'initial', from: [], text: `Begin with ${name}, which fits the start symbol.` },
    );
    if (parent && this.pointers) item?.origin.parents.push(parent.step);
  }

  private nextCategory({ model, daughters }: Draft): string {
    return this.models.category(model, daughters.length + 1);
  }

  private scanning({ step, end }: Item, role: string): Reason {
    return {
      operation: 'scanning',
      from: [step],
      text: `Item ${step + 1} scans “${this.tokens[end]}”${role}.`,
    };
  }

  private scanCategory(item: Item): void {
    for (const rule of this.models.grammar.rules) {
      if (!isLexical(rule) || rule.logProb === -Infinity || !this.isAt(rule.slots[0].word!, item.end))
        continue;
      const { root, index, slots } = rule;
      const word = {
        ...item,
        rule,
        end: item.end + 1,
        model: root,
        minimal: root,
        daughters: [slots[0].word!],
        history: `${index}`,
        nested: 0,
      };
      const advanced = this.advanced(item, word);
      if (advanced) this.add(advanced, this.scanning(item, ` as its ${this.nextCategory(item)}`));
    }
  }

  private advanced(item: Item, daughter: Draft): Draft | null {
    const place = item.daughters.length + 1;
    if (this.stop || item.rule.slots[place - 1].bucket !== daughter.rule.mother.bucket) return null;
    const model = this.models.withDaughter(item.model, place, daughter.model);
    const minimal = model && this.models.withDaughter(item.minimal, place, daughter.minimal);
    if (!model || !minimal) return null;
    const daughters = [...item.daughters, daughter];
    return {
      ...item,
      end: daughter.end,
      model,
      minimal,
      daughters,
      history: `${item.history}(${daughter.history})`,
      nested: Math.max(
        item.end === daughter.end ? item.nested : 0,
        item.start === item.end ? daughter.nested + 1 : 0,
      ),
    };
  }

  private complete(waiting: Item, finished: Item): void {
    const advanced = this.advanced(waiting, finished);
    if (!advanced) return;
    const cause = { operation: 'completion', from: [waiting.step, finished.step] } as const;
    const [user, used] = cause.from.map((step) => step + 1);
    const gap = `the ${this.nextCategory(waiting)} of item ${user}`;
    const isOwn = finished.origin.parents.includes(waiting.step);
    if (isOwn || !this.pointers) this.add(advanced, { ...cause, text: `Item ${used} completes ${gap}.` });
    else
      this.record(
        advanced,
        { ...cause, text: `Blocked: item ${used} unifies with ${gap}, but item ${user} is not its parent.` },
        true,
      );
  }

  /** The item, whether it is new or was there. With pointers, items of different origins are different items. */
  private add(draft: Draft, reason: Reason): Item | undefined {
    const { start, end, history, daughters, model, origin } = draft;
    const lineage = this.pointers && daughters.length > 0 ? origin.step : '';
    const key = [start, end, history, daughters.length, lineage, hashOf(model)].join(' ');
    const alike = this.known.get(key) ?? [];
    const known = alike.find((other) => equivalent(other.model, model));
    if (known || !this.record(draft, reason, false)) return known;
    const item = { ...draft, step: this.steps.length - 1 };
    this.known.set(key, [...alike, item]);
    this.positions[end].agenda.push(item);
    return item;
  }

  /** False past a limit. */
  private record(
    { rule, start, end, model, daughters, origin, nested }: Draft,
    reason: Reason,
    blocked: boolean,
  ): boolean {
    const { models } = this;
    this.nodes += nodesBelow(model, false).size;
    if (this.steps.length === MOST_STEPS) this.stop ??= TOO_MANY_STEPS;
    if (this.nodes > MOST_NODES || nested > MOST_NESTED) {
      const name = ruleName(models.source, models.source.rules[rule.index]);
      const cause =
        nested > MOST_NESTED
          ? `it keeps building on the same words, past the limit of ${MOST_NESTED} constituents one above the other`
          : `the models have passed ${MOST_NODES.toLocaleString('en')} nodes, the most that a trace holds. Try a shorter sentence or a smaller grammar`;
      this.stop ??= { verdict: 'stopped', outcome: `Stopped at ${name}: ${cause}.` };
    }
    if (this.stop) return false;
    const symbols = rule.slots.map(({ word }, at) =>
      word === null ? models.category(model, at + 1) : `'${word}'`,
    );
    const shown = models.shown(model, [
      0,
      ...rule.slots.flatMap(({ word }, at) => (word === null ? at + 1 : [])),
    ]);
    this.steps.push({
      ...reason,
      start,
      end,
      rule: [models.category(model, 0), '→', ...symbols.toSpliced(daughters.length, 0, '•')].join(' '),
      complete: daughters.length === symbols.length,
      model: shown,
      modelText: structureText(shown),
      parents: origin.parents,
      blocked,
    });
    return true;
  }

  private accept(item: Item): void {
    const { models } = this;
    const { step, history, origin } = item;
    const whole = (origin.initial || !this.pointers) && models.asParse(item.model);
    if (!whole || this.accepted.some((other) => other.history === history && equivalent(other.whole, whole)))
      return;
    this.accepted.push({ history, whole });
    const extra = models.extraPaths(whole, models.withMother(item.minimal, models.grammar.start)!);
    const shown = models.shown(whole, [0]);
    const model = compact({ nodes: shown.nodes, root: follow(shown, ['0'])! });
    const tree = toBrackets(models.tree(whole, item) as Tree);
    const minimal = extra.length === 0;
    this.parses.push({ step, tree, model, modelText: structureText(model), minimal, extra });
    const verdict = minimal
      ? 'This is a minimal parse.'
      : `This parse is nonminimal: it has more than its own rules give it at ${extra.map((path) => `<${path.join(' ')}>`).join(', ')}.`;
    this.steps[step] = { ...this.steps[step], text: `${this.steps[step].text} ${verdict}` };
  }
}
