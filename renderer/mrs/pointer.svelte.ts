/** The variable whose uses are marked. Two MRSs that share their names share one of these. */
export class VariablePointer {
  hovered: string | null = $state(null);
  focused: string | null = $state(null);

  get current(): string | null {
    return this.hovered ?? this.focused;
  }
}
