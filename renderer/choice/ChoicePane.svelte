<script lang="ts">
  import { untrack } from 'svelte';
  import type { Decision, Discriminant } from '../../core/choice/discriminant.ts';
  import type { Span } from '../../core/tree/tree.ts';
  import type { Choice, ChoiceSentence, Narrowed } from '../../main/api/choosing.ts';
  import Loaded from '../components/Loaded.svelte';
  import { api } from '../state/engine.ts';
  import { loader } from '../state/loader.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { treeSettings } from '../tree/settings.svelte.ts';
  import BestParse from './BestParse.svelte';
  import ChoiceBar from './ChoiceBar.svelte';
  import DiscriminantList from './DiscriminantList.svelte';
  import { NO_HISTORY, redone, undone, withAnswers } from './history.ts';
  import { inTurn } from './in-turn.ts';
  import Questions from './Questions.svelte';
  import WordStrip from './WordStrip.svelte';

  interface Props {
    grammar: number;
    /** A string is prose. */
    sentence: ChoiceSentence | string;
    /** Whoever changes the sentence gives its decisions too. */
    decisions?: readonly Decision[];
    /** Hears what remains, with the decisions that leave it. */
    onchange?: (left: Narrowed, decisions: readonly Decision[]) => void;
  }

  let { grammar, sentence, decisions = $bindable([]), onchange }: Props = $props();

  const MOST_DISCRIMINANTS = 60;
  const MOST_QUESTIONS = 4;

  // As text, these change only with their contents, and they are no proxies, which a message port refuses.
  const subject = $derived(
    JSON.stringify({
      grammar,
      revision: workspace.grammars.find(({ id }) => id === grammar)?.revision,
      sentence: typeof sentence === 'string' ? { text: sentence, input: 'text' } : sentence,
    }),
  );
  const decided = $derived(JSON.stringify(decisions));
  const choice = $derived({ ...JSON.parse(subject), decisions: JSON.parse(decided) as unknown } as Choice);

  const [quickTurn, slowTurn] = [inTurn(), inTurn()];
  const remaining = loader(() => {
    const asked = choice;
    return quickTurn(async () => ({ asked, left: await api.remaining(asked) }));
  });
  /** The rest is asked for once the count and the tree are there. */
  const settled = $derived(remaining.value?.asked === choice ? remaining.value : undefined);
  const open = $derived(
    remaining.value?.left.best && remaining.value.left.count !== '1' ? remaining.value : undefined,
  );
  const candidates = loader(() => open && api.discriminants({ ...open.asked, most: MOST_DISCRIMINANTS }));
  const questions = loader(() => {
    if (!open) return undefined;
    const [{ asked, left }, heads] = [open, treeSettings.headTableText];
    return slowTurn(async () => ({
      tokens: left.tokens,
      ambiguities: await api.ambiguities({ ...asked, heads, most: MOST_QUESTIONS }),
    }));
  });

  $effect(() => {
    const now = settled;
    if (now) untrack(() => onchange?.(now.left, now.asked.decisions));
  });

  let history = $derived.by(() => {
    void subject;
    return NO_HISTORY;
  });
  let picked = $derived.by((): Discriminant | undefined => {
    void choice;
    return undefined;
  });
  let pointed = $derived.by((): Span | undefined => {
    void choice;
    return undefined;
  });
  const busy = $derived(!settled || candidates.loading);
  const target = $derived(picked ?? candidates.value?.at(0));

  function change(next: readonly Decision[]): void {
    history = { past: [...history.past, decisions], future: [] };
    decisions = next;
  }

  const answer = (answers: readonly Decision[]): void => change(withAnswers(decisions, answers));

  function decide(accept: boolean): void {
    if (target && (picked || !busy)) answer([{ ...target, accept }]);
  }

  const undo = $derived(
    history.past.length + decisions.length > 0
      ? (): void => void ([history, decisions] = undone(history, decisions))
      : undefined,
  );
  const redo = $derived(
    history.future.length > 0
      ? (): void => void ([history, decisions] = redone(history, decisions))
      : undefined,
  );

  function onkeydown(event: KeyboardEvent): void {
    const typing =
      event.target instanceof Element &&
      event.target.closest('input, textarea, select, [role=dialog], [role=menu], [contenteditable]');
    if (typing || event.altKey || event.defaultPrevented) return;
    const [key, held] = [event.key.toLowerCase(), event.ctrlKey || event.metaKey];
    if (held && key === 'z') (event.shiftKey ? redo : undo)?.();
    else if (held && key === 'y') redo?.();
    else if (!held && (key === 'y' || key === 'n')) decide(key === 'y');
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<div class="fill choice">
  <Loaded from={remaining}>
    {#snippet children({ left })}
      <ChoiceBar {left} {decisions} onchange={change} {undo} {redo} />
      <div class="body">
        <div class="fill">
          <WordStrip
            tokens={left.tokens}
            marked={pointed ?? target}
            onselect={(span) => (picked = { kind: 'bracket', name: '', ...span })}
          />
          {#if left.best}
            <BestParse
              parse={left.best}
              title={left.count === '1' ? 'The only parse left' : 'Best remaining parse'}
              tokens={left.tokens}
              {decisions}
              {target}
              onpick={(next) => (picked = next)}
              ondecide={decide}
            />
          {:else if left.total === '0'}
            <div class="empty">
              <h2>No parse</h2>
              <p>The grammar has no tree for this sentence to choose.</p>
            </div>
          {:else}
            <div class="empty">
              <h2>No parse fits these decisions</h2>
              <p>
                The {left.pruned ? 'pruned forest' : 'grammar'} has no tree that agrees with them all. Take back
                the last, or click any of them above.
              </p>
              <button class="button primary" onclick={() => change(decisions.slice(0, -1))}>
                Take back the last
              </button>
            </div>
          {/if}
        </div>
        {#if open}
          <div class="side">
            <Questions from={questions} onanswer={answer} onpoint={(span) => (pointed = span)} />
            <DiscriminantList
              tokens={left.tokens}
              candidates={candidates.value ?? []}
              error={candidates.error}
              {busy}
              {target}
              onpick={(next) => (picked = next)}
              onanswer={answer}
            />
          </div>
        {/if}
      </div>
    {/snippet}
  </Loaded>
</div>

<style>
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .side {
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(290px, 34%, 420px);
    border-left: 1px solid var(--border);
    background: var(--bg-subtle);
  }
</style>
