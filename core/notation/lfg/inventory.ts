/** What a rule's meaning depends on in the rest of the grammar. */
import { formText } from './designators.ts';
import type { Settings } from './statements.ts';
import {
  anchorsIn,
  descriptionsOf,
  equationsIn,
  isNumbered,
  isPred,
  leavesOf,
  pathsOf,
  type SemanticForm,
  type WrittenRule,
} from './syntax.ts';
import type { Token } from './tokens.ts';

const USUALLY_GOVERNABLE = /^(?:SUBJ|OBJ(?:2|θ|[-_].+)?|OBL.*|[XV]?COMP)$/i;

export class Inventory {
  /** The grammar's spelling of PRED. */
  readonly pred: string;
  /** Empty unless some semantic form lists an argument. */
  readonly governable: ReadonlySet<string>;
  /** Functions that a form governs from above, as `'give<(↑ OBL OBJ)>'` does OBJ. They need no PRED beside them. */
  readonly governedFromAbove: ReadonlySet<string>;
  /** Whether a rule without any equations has ↑=↓ on each daughter. In Lavie's style it has not. */
  readonly sharesByDefault: boolean;
  readonly depth: number;
  private readonly categories: ReadonlySet<string>;
  private readonly spellings = new Map<string, string>();
  private readonly atoms = new Map<string, Set<string>>();
  private readonly forms: ReadonlyMap<string, SemanticForm[]>;

  constructor(rules: readonly WrittenRule[], { governable, depth }: Settings) {
    this.depth = depth;
    const equations = equationsIn(rules.flatMap(descriptionsOf));
    const features = new Set<string>();
    const forms: SemanticForm[] = [];
    for (const equation of equations) {
      const { kind, path, value } = equation;
      for (const step of pathsOf(equation).flatMap(({ steps }) => leavesOf(steps)))
        if (typeof step === 'string') features.add(step);
      const last = leavesOf(path.steps).at(-1);
      if (kind === '=' && value.kind === 'form') forms.push(value);
      if (kind !== '=' || value.kind !== 'atoms' || value.negated || typeof last !== 'string') continue;
      if (!this.atoms.has(last)) this.atoms.set(last, new Set());
      for (const atom of value.values) this.atoms.get(last)!.add(atom);
    }
    for (const { steps } of equations.flatMap(pathsOf))
      for (const step of leavesOf(steps))
        if (typeof step !== 'string')
          for (const name of this.valuesOf(step.steps.at(-1)!)) features.add(name);
    this.pred = [...features].find(isPred) ?? 'PRED';
    this.forms = Map.groupBy(forms, ({ name }) => name);

    const listed = forms.flatMap(({ thematic, nonThematic }) => [...thematic, ...nonThematic]);
    const heads = new Set(listed.map(([head]) => head));
    const isGovernable = (feature: string): boolean =>
      governable
        ? governable.some(
            (name) => name === feature || feature.startsWith(/^(.*?)(?:\?[+*]|\*)$/.exec(name)?.[1] ?? '\n'),
          )
        : heads.has(feature) || USUALLY_GOVERNABLE.test(feature);
    this.governable = new Set(listed.length > 0 ? [...features].filter(isGovernable) : []);
    this.governedFromAbove = new Set(listed.flatMap((path) => path.slice(1)));

    const anchors = anchorsIn(equations);
    this.sharesByDefault = anchors.includes('↓') || !anchors.some(isNumbered);
    for (const { token } of rules.flatMap(({ daughters }) => leavesOf(daughters)))
      if (token.kind === 'name') this.spellings.set(token.text.toLowerCase(), token.text);
    for (const { path, value } of equations)
      if (value?.kind === 'atoms' && leavesOf(path.steps)[0] === 'cat')
        this.spellings.set(value.values[0].toLowerCase(), value.values[0]);
    this.categories = new Set(rules.map(({ mother }) => this.categoryOf(mother)));
  }

  /** The category of `((cat *n))` is the N of the rules. */
  categoryOf({ kind, text }: Token): string {
    return kind === 'atom' ? (this.spellings.get(text.toLowerCase()) ?? text) : text;
  }

  defines(category: string): boolean {
    return this.categories.has(category);
  }

  /** The atoms that some equation gives a feature. */
  valuesOf(feature: string): string[] {
    return [...(this.atoms.get(feature) ?? [])];
  }

  /** The forms that a test for this one accepts: without arguments, any of its name. */
  formsLike(form: SemanticForm): string[] {
    const text = formText(form);
    return [text, ...(text === form.name ? (this.forms.get(text) ?? []).map(formText) : [])];
  }
}
