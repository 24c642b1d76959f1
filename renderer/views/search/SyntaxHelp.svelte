<script lang="ts">
  const { onexample }: { onexample: (text: string) => void } = $props();

  const EXAMPLES = [
    ['in order to', 'These words in a row, in any case'],
    ['@NP < @PP', 'A noun phrase with a prepositional phrase as a child'],
    ['@VP <# /^VB/=verb < @NP=object', 'A verb and its object, named to group and export by'],
    ['@S !< @NP < @VP', 'A clause without a subject'],
    ['@NP < (@NP $+ (CC $+ @NP))', 'Two noun phrases joined by a conjunction'],
    [
      '@PP [ > @NP | > @VP ] <, __=preposition',
      'A prepositional phrase in either of two places, and its first child',
    ],
  ];
  const SYNTAX = [
    ['A < B', 'B is a child of A'],
    ['A > B', 'B is the parent of A'],
    ['A << B', 'B is anywhere below A'],
    ['A >> B', 'B is anywhere above A'],
    ['A <, B', 'B is the first child'],
    ['A <- B', 'B is the last child'],
    ['A <# B', 'B is the head child'],
    ['A $ B', 'They are sisters'],
    ['A $+ B', 'B is the next sister'],
    ['A . B', 'B comes right after A'],
    ['A .. B', 'B comes somewhere after A'],
    ['A !< B', 'Not; ?< is optional'],
    ['NN|NNS', 'Either label'],
    ['/^VB/', 'A regular expression'],
    ['@NP', 'NP, NP-SBJ, NP-1…'],
    ['__', 'Any node or word'],
    ['NP=x', 'Names the node x'],
    ['~x', 'A node with the label of x'],
  ];
</script>

<section aria-label="How to search">
  <div>
    <h2 class="caption">Examples</h2>
    {#each EXAMPLES as [text, meaning] (text)}
      <button onclick={() => onexample(text)}><code>{text}</code><span class="hint">{meaning}</span></button>
    {/each}
  </div>
  <div>
    <h2 class="caption">Tregex patterns</h2>
    <dl>
      {#each SYNTAX as [text, meaning] (text)}
        <dt><code>{text}</code></dt>
        <dd class="hint">{meaning}</dd>
      {/each}
    </dl>
    <p class="hint">Every relation starts from the first node, unless brackets say otherwise.</p>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 420px) minmax(0, 340px);
    gap: var(--space-6);
    justify-content: center;
    min-height: 0;
    padding: var(--space-5);
    overflow: auto;
  }
  h2 {
    margin-bottom: var(--space-2);
  }
  button {
    display: grid;
    gap: 2px;
    width: 100%;
    margin-left: calc(-1 * var(--space-2));
    padding: var(--space-2);
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--bg-hover);
  }
  button code {
    color: var(--accent);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 3px var(--space-4);
    align-items: baseline;
    margin: var(--space-3) 0;
  }
</style>
