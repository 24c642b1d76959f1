import type { Cfg, GrammarSymbol, Production } from '../grammar/cfg.ts';
import { type Ending, MOST_STEPS, type Step, type Steps, type StepTable, TOO_MANY_STEPS } from './steps.ts';
import {
  alternatives,
  fits,
  isPhrase,
  symbolText,
  type TextbookGrammar,
  textbookGrammar,
} from './textbook.ts';

export interface EarleyStep extends Step {
  readonly operation: 'start' | 'predictor' | 'scanner' | 'completer';
  /** The state is [rule, origin] in S_set, and the rule has its dot. */
  readonly set: number;
  readonly rule: string;
  readonly origin: number;
  readonly complete: boolean;
  /** Back-pointers: the state that was predicted from or advanced, then the completer's finished state. */
  readonly from: readonly number[];
  /** Where the completer reaches a state for a second time, the step that added it. */
  readonly repeats: number | null;
}

interface State {
  readonly production: Production;
  readonly dot: number;
  readonly origin: number;
}

type Numbered = State & { readonly step: number };

/** Told from a word `$` by identity. */
const END: GrammarSymbol = { word: '$' };

const show = (symbol: GrammarSymbol): string => (symbol === END ? '$' : symbolText(symbol));
const nextOf = ({ production, dot }: State): GrammarSymbol | undefined => production.rhs.at(dot);
const advanced = (state: State): State => ({ ...state, dot: state.dot + 1 });

function dottedRule({ production: { lhs, rhs }, dot }: State): string {
  return [lhs, '→', ...rhs.map(show).toSpliced(dot, 0, '•')].join(' ');
}

/**
 * Earley's recognizer as Lavie gives it (Parsing Overview, 2006): tags are terminals, and S′ → S $ is added.
 * His version has no empty rules. Here a state that waits for a category also meets the states that have
 * already finished it in the same set, so each such pair is combined once, whichever of them comes first.
 */
class Recognizer {
  readonly steps: EarleyStep[] = [];
  readonly #sets: Numbered[][];
  /** For each rule, the step that added it with some `set dot origin`. */
  readonly #added = new Map<Production, Map<string, number>>();
  readonly #grammar: TextbookGrammar;
  readonly #tokens: readonly string[];

  constructor(grammar: TextbookGrammar, tokens: readonly string[]) {
    this.#grammar = grammar;
    this.#tokens = tokens;
    this.#sets = Array.from({ length: tokens.length + 2 }, () => []);
  }

  run(): Ending {
    const { start, rules, tags } = this.#grammar;
    let goal = `${start}'`;
    while (rules.has(goal) || tags.has(goal)) goal += "'";
    const first = { production: { lhs: goal, rhs: [start, END], probability: null }, dot: 0, origin: 0 };
    this.#add(0, first, 'start', [], `Begin by expecting ${start} and then the end of the input, $.`);

    for (let at = 0; at <= this.#tokens.length; at++) {
      // The set grows while it is walked.
      for (const state of this.#sets[at]) {
        const next = nextOf(state);
        if (next === undefined) this.#completer(state, at);
        else if (typeof next === 'string' && isPhrase(this.#grammar, next)) this.#predictor(state, next, at);
        else this.#scanner(state, next, at);
        if (this.steps.length > MOST_STEPS) return TOO_MANY_STEPS;
      }
      if (this.#sets[at + 1].length === 0) return this.#rejection(at);
    }
    const last = this.#tokens.length + 1;
    return {
      verdict: 'accepted',
      outcome: `Accepted: S${last} holds [${dottedRule(this.#sets[last][0])}, 0].`,
    };
  }

  #predictor(state: Numbered, category: string, at: number): void {
    for (const production of this.#grammar.rules.get(category) ?? []) {
      const text = `${dottedRule(state)} expects ${category}, so a rule for ${category} starts at position ${at}.`;
      this.#add(at, { production, dot: 0, origin: at }, 'predictor', [state], text);
    }
    const finished = this.#sets[at].filter(
      (other) => other.origin === at && other.production.lhs === category && nextOf(other) === undefined,
    );
    for (const empty of finished) if (empty.step < state.step) this.#combine(state, empty, at);
  }

  #scanner(state: Numbered, expected: GrammarSymbol, at: number): void {
    const token = this.#tokens.at(at);
    if (token === undefined ? expected !== END : expected === END || !fits(this.#grammar, expected, token))
      return;
    const seen =
      token === undefined
        ? 'The input ends here'
        : `The next word is “${token}”${typeof expected === 'string' ? `, which can be ${expected}` : ''}`;
    this.#add(
      at + 1,
      advanced(state),
      'scanner',
      [state],
      `${seen}, so the dot moves over ${show(expected)}.`,
    );
  }

  #completer(finished: Numbered, at: number): void {
    const waiting = this.#sets[finished.origin].filter((state) => nextOf(state) === finished.production.lhs);
    for (const state of waiting) {
      if (finished.origin < at || state.step < finished.step) this.#combine(state, finished, at);
    }
  }

  #combine(state: Numbered, finished: Numbered, at: number): void {
    const words = this.#tokens.slice(finished.origin, at);
    const over = words.length > 0 ? `over “${words.join(' ')}”` : 'with no words';
    const text = `${finished.production.lhs} is complete ${over}, so the dot moves in ${dottedRule(state)}, which waited for it in S${finished.origin}.`;
    this.#add(at, advanced(state), 'completer', [state, finished], text);
  }

  #add(set: number, state: State, operation: EarleyStep['operation'], from: Numbered[], text: string): void {
    const { production, dot, origin } = state;
    const added = this.#added.get(production) ?? new Map<string, number>();
    const key = `${set} ${dot} ${origin}`;
    const repeats = added.get(key) ?? null;
    if (repeats === null) {
      this.#added.set(production, added.set(key, this.steps.length));
      this.#sets[set].push({ ...state, step: this.steps.length });
    } else if (operation !== 'completer') return;
    this.steps.push({
      operation,
      set,
      rule: dottedRule(state),
      origin,
      complete: nextOf(state) === undefined,
      from: from.map(({ step }) => step),
      repeats,
      text:
        repeats === null ? text : `${text} That state is there already: a local ambiguity, packed into it.`,
    });
  }

  #rejection(at: number): Ending {
    const expected = this.#sets[at]
      .flatMap((state) => nextOf(state) ?? [])
      .filter((symbol) => !isPhrase(this.#grammar, symbol))
      .map((symbol) => (symbol === END ? 'the end of the input' : symbolText(symbol)));
    const found = at < this.#tokens.length ? `word ${at + 1} is “${this.#tokens[at]}”` : 'the input ends';
    const wanted = expected.length > 0 ? alternatives(expected) : 'no word';
    return {
      verdict: 'rejected',
      outcome: `Rejected: S${at + 1} is empty. S${at} expects ${wanted}, but ${found}.`,
    };
  }
}

export function traceEarley(cfg: Cfg, tokens: readonly string[]): Steps<EarleyStep> {
  const grammar = textbookGrammar(cfg);
  const recognizer = new Recognizer(grammar, tokens);
  const ending = recognizer.run();
  const note =
    grammar.tags.size > 0 ? 'Parts of speech are scanned like words, and are not predicted.' : null;
  return { tokens, steps: recognizer.steps.slice(0, MOST_STEPS), note, ...ending };
}

export function earleyTable(steps: readonly EarleyStep[]): StepTable {
  return {
    columns: ['step', 'set', 'state', 'origin', 'operation', 'from', 'repeats', 'explanation'],
    rows: steps.map(({ set, rule, origin, operation, from, repeats, text }, index) => ({
      step: index + 1,
      set,
      state: rule,
      origin,
      operation,
      from: from.map((step) => step + 1).join(' ') || null,
      repeats: repeats === null ? null : repeats + 1,
      explanation: text,
    })),
  };
}
