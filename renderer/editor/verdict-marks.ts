import { type Extension, type Range, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { splitExponent } from '../wording.ts';

/** What is written beside a test sentence. */
export interface Verdict {
  readonly line: number;
  readonly passed: boolean;
  readonly text: string;
}

class VerdictWidget extends WidgetType {
  readonly verdict: Verdict;

  constructor(verdict: Verdict) {
    super();
    this.verdict = verdict;
  }

  override eq({ verdict }: VerdictWidget): boolean {
    return verdict.text === this.verdict.text && verdict.passed === this.verdict.passed;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const element = (tag: string, className: string, textContent: string): HTMLElement =>
      Object.assign(document.createElement(tag), { className, textContent });
    const [before, exponent, after = ''] = splitExponent(this.verdict.text);
    const label = element('span', 'verdict', before);
    if (exponent) label.append(element('sup', '', exponent), after);
    label.append(element('span', 'visually-hidden', this.verdict.passed ? ', passes' : ', fails'));
    label.title = this.verdict.text;
    return label;
  }
}

function marksOf(verdicts: readonly Verdict[], doc: Text): DecorationSet {
  const marks = verdicts.flatMap((verdict): Range<Decoration>[] => {
    if (verdict.line > doc.lines) return [];
    const { from, to } = doc.line(verdict.line);
    return [
      Decoration.line({ class: verdict.passed ? 'passes' : 'fails' }).range(from),
      Decoration.widget({ widget: new VerdictWidget(verdict), side: 1 }).range(to),
    ];
  });
  return Decoration.set(marks, true);
}

export const setVerdicts = StateEffect.define<readonly Verdict[]>();

/** Verdicts move with their lines until new ones arrive. */
export const verdictMarks: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const given = effects.find((effect) => effect.is(setVerdicts));
    return given ? marksOf(given.value as readonly Verdict[], newDoc) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
