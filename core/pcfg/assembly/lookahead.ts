// Cuts the grammar down to the steps that a sentence can use. A prefix is of use only while the tags that one
// of its rules still needs lie ahead, in order, with at least a word for each phrase between them.
// This changes no symbol's value over any span.

import {
  deadline,
  firstOutput,
  firstStep,
  int,
  menuOf,
  Output,
  outputs,
  outputTarget,
  phrases,
  planeBytes,
  rights,
  setInt,
  size,
  states,
  Step,
  stepRight,
  steps,
  symbols,
  words,
} from './memory';

/** In the space of `rights`: for each tag and position, the last word before it that can have the tag, or -1. */
function locateTags(): void {
  for (let tag = phrases; tag < symbols; tag++) {
    const scores = words + <usize>tag * planeBytes(1);
    let last = -1;
    for (let position = 0; position <= size; position++) {
      setInt(rights, tag * (size + 1) + position, last);
      if (load<f32>(scores + ((<usize>position) << 2)) > -Infinity) last = position;
    }
  }
}

/** Lists a step's outputs that can be completed, from `at` on, and sets its deadline by them. */
function keepOutputs(kept: Step, step: i32, at: usize): void {
  let latest = 0;
  kept.outputsFrom = kept.prefixesFrom = at;
  for (let output = int(firstOutput, step), end = int(firstOutput, step + 1); output < end; output++) {
    const target = int(outputTarget, output);
    const ends = select<i32>(size, int(deadline, target), target < symbols);
    changetype<Output>(at).target = target;
    changetype<Output>(at).weight = output;
    at += select<usize>(offsetof<Output>(), 0, ends > 0);
    if (target < symbols) kept.prefixesFrom = at;
    latest = max(latest, ends);
  }
  kept.outputsTo = at;
  kept.deadline = latest;
}

/** Fills every state's deadline and menu from the later states', and says whether a prefix's deadline moved. */
function sweep(): bool {
  let moved = false;
  let next = steps;
  let nextOutput = outputs;
  for (let state = states - 1; state >= 0; state--) {
    const menu = menuOf(state);
    menu.from = menu.tagsFrom = next;
    let latest = 0;
    for (let step = int(firstStep, state), end = int(firstStep, state + 1); step < end; step++) {
      const right = int(stepRight, step);
      if (right >= phrases && int(rights, right * (size + 1) + size) < 0) continue;
      const kept = changetype<Step>(next);
      keepOutputs(kept, step, nextOutput);
      const ends = kept.deadline;
      const starts = right < phrases ? ends - 1 : int(rights, right * (size + 1) + ends);
      if (starts < 1) continue;
      latest = max(latest, starts);
      kept.right = right;
      nextOutput = kept.outputsTo;
      next += offsetof<Step>();
      if (right < phrases) menu.tagsFrom = next;
    }
    menu.to = next;
    if (state >= symbols && latest !== int(deadline, state)) moved = true;
    setInt(deadline, state, latest);
  }
  return moved;
}

/** `ordered` says that every step leads to a later state, as in a trie, so that one sweep settles all. */
export function lookAhead(ordered: bool): void {
  locateTags();
  memory.fill(deadline, 0, (<usize>states) << 2);
  while (sweep() && !ordered) {
    // Deadlines only rise, and none passes the sentence's end.
  }
}
