<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Scale from '@lucide/svelte/icons/scale';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import BaseNotice from '../../components/BaseNotice.svelte';
  import ItemLink from '../../components/ItemLink.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import ViewHeader from '../../components/ViewHeader.svelte';
  import { NOTATIONS } from '../../editor/notations.ts';
  import ItemMenu from '../../items/ItemMenu.svelte';
  import { hasBase } from '../../items/models.ts';
  import { CREATE } from '../../shell/actions.ts';
  import { toHash } from '../../state/address.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { navigate } from '../../state/route.svelte.ts';
  import { unsaved } from '../../state/unsaved.svelte.ts';
  import { counted } from '../../wording.ts';
  import type { ParametersOf } from '../views.ts';
  import DependentsLookup from './DependentsLookup.svelte';
  import FolderNotice from './FolderNotice.svelte';
  import { describeGrammar, tabsOf } from './grammar-content.ts';
  import HeldOutOffer from './HeldOutOffer.svelte';
  import History from './History.svelte';
  import { onceSaved } from './once-saved.ts';
  import Perplexity from './Perplexity.svelte';
  import Rules from './Rules.svelte';
  import Subcategories from './Subcategories.svelte';

  const {
    item,
    rule,
    word,
    category,
    type,
    tab: asked,
  }: Omit<ParametersOf<'grammar'>, 'id'> & { item: GrammarItem } = $props();

  const id = $derived(item.id);
  const notation = $derived(NOTATIONS[item.grammarKind]);
  const typed = $derived(item.grammarKind === 'tdl');
  const written = $derived(typed || notation !== undefined);
  const tabs = $derived(tabsOf(item, written));
  const tab = $derived(
    (tabs.find(({ value }) => value === (asked ?? (rule ? 'rules' : type && 'types'))) ?? tabs[0]).value,
  );
  const editor = loader(() => (written ? import('../written/WrittenEditor.svelte') : undefined));
  const types = loader(() => (tab === 'types' ? import('../types/TypesTab.svelte') : undefined));
  const toEditor = $derived(toHash({ view: 'grammar', id }));

  function parseSentence(event: MouseEvent): void {
    event.preventDefault();
    void onceSaved(item, () => navigate({ view: 'parse', grammar: id }));
  }
</script>

<ViewHeader title={item.name}>
  {#snippet detail()}
    {#if item.corpus !== null}From <ItemLink id={item.corpus} name="a corpus" /> ·{/if}
    {describeGrammar(item)}
  {/snippet}
  <Segmented
    label="Show"
    options={tabs}
    value={tab}
    onchange={(tab) => navigate({ view: 'grammar', id, tab, rule, word, category, type })}
  />
  <a class="button" href={toHash({ view: 'parse', grammar: id })} onclick={parseSentence}>Parse a sentence</a>
  <button
    class="button"
    class:brief={tabs.length > 3}
    title={CREATE.run.label}
    onclick={() => onceSaved(item, CREATE.run.action)}
  >
    <ListChecks size={15} /><span>{CREATE.run.label}</span>
  </button>
  {#if item.weighted}<a class="button brief" title="Contrast…" href={toHash({ view: 'contrast', a: id })}>
      <Scale size={15} /><span>Contrast…</span>
    </a>{/if}
  <ItemMenu {item} />
</ViewHeader>
<HeldOutOffer {item} />
{#if typed}<FolderNotice {item} />{/if}

{#if tab === 'editor'}
  <Loaded from={editor}>
    {#snippet children({ default: Editor })}<Editor {item} {notation} />{/snippet}
  </Loaded>
{:else if item.errors > 0}
  <div class="empty">
    <h2>The saved text has {counted(item.errors, 'error')}</h2>
    <p>The editor lists what is wrong and where.</p>
    <a class="button" href={toEditor}>Open the editor</a>
  </div>
{:else if tab === 'types'}
  <Loaded from={types}>
    {#snippet children({ default: TypesTab })}<TypesTab {item} {type} />{/snippet}
  </Loaded>
{:else if tab === 'dependents'}
  <DependentsLookup grammar={id} {word} />
{:else if tab === 'subcategories'}
  <Subcategories {item} {category} />
{:else if tab === 'training'}
  <History history={item.history ?? []} />
{:else}
  {#if hasBase(item)}
    <BaseNotice what={tab === 'rules' ? 'These rules and counts come' : 'Perplexity and surprisal come'} />
  {/if}
  {#if unsaved.has(id)}
    <p class="notice">This is the saved grammar. <a href={toEditor}>The editor</a> has unsaved changes.</p>
  {/if}
  {#key item.revision}
    {#if tab === 'perplexity'}<Perplexity {item} />{:else}<Rules {item} {rule} />{/if}
  {/key}
{/if}

<style>
  .notice {
    padding-left: var(--space-4);
    border-radius: 0;
  }

  .button :global(svg) {
    display: none;
  }

  /* In a small window these give way to the grammar's name. Their titles name them. */
  @media (width < 1280px) {
    .brief {
      width: var(--control-height);
      padding: 0;
    }

    .brief :global(svg) {
      display: block;
    }

    .brief span {
      display: none;
    }
  }
</style>
