<script lang="ts">
  import type { Setting } from '../../../core/language/language.ts';
  import { splitTokens } from '../../../core/text/tokenize.ts';
  import { TOKENIZER_MEANINGS, TOKENIZERS } from '../../../core/text/tokenizers.ts';
  import type { CorpusItem } from '../../../main/api/items.ts';
  import type { ItemLanguage, LanguageChange } from '../../../main/api/language.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { messageOf } from '../../state/message.ts';
  import { checkHeadTable } from '../../tree/head-table-text.ts';
  import HeadTableEditor from '../../tree/HeadTableEditor.svelte';
  import { treeSettings } from '../../tree/settings.svelte.ts';
  import SettingRow from './SettingRow.svelte';

  const { item }: { item: CorpusItem } = $props();

  const LISTS = [
    { setting: 'roots', title: 'Root labels', meaning: 'They only wrap a sentence, and are not scored.' },
    { setting: 'punctuation', title: 'Punctuation tags', meaning: 'Their words are not scored.' },
  ] as const;
  const TOKENIZER_OPTIONS = TOKENIZERS.map((value) => ({
    value,
    label: value[0].toUpperCase() + value.slice(1),
  }));

  const corpus = $derived(item.id);
  const settings = loader(() => {
    void treeSettings.revision;
    return api.language({ item: corpus });
  });
  const savedHeads = $derived(settings.value?.heads ?? '');
  let draft = $derived(savedHeads);
  let failure: { setting: Setting; message: string } | null = $state(null);

  async function change(setting: Setting, what: LanguageChange): Promise<void> {
    try {
      await treeSettings.changeLanguage(corpus, what);
      failure = null;
    } catch (error) {
      failure = { setting, message: `This was not saved: ${messageOf(error)}` };
    }
  }

  function originOf(language: ItemLanguage, setting: Setting): { guess: string | null; onreset: () => void } {
    return {
      guess: language.set.includes(setting) ? null : language[`${setting}From`],
      onreset: () => void change(setting, { reset: [setting] }),
    };
  }
</script>

{#snippet failureOf(setting: Setting)}
  {#if failure?.setting === setting}<p class="error" role="alert">{failure.message}</p>{/if}
{/snippet}

<Loaded from={settings}>
  {#snippet children(language)}
    <div class="page">
      <div class="settings">
        {#each LISTS as { setting, title, meaning } (setting)}
          <SettingRow {title} {meaning} {...originOf(language, setting)}>
            <input
              class="field mono"
              aria-label={title}
              placeholder="None. Put spaces between them."
              spellcheck="false"
              value={language[setting].join(' ').trim()}
              onchange={({ currentTarget }) =>
                change(setting, { set: { [setting]: splitTokens(currentTarget.value) } })}
            />
            {@render failureOf(setting)}
          </SettingRow>
        {/each}
        <SettingRow
          title="Tokenizer"
          meaning="Splits typed sentences, for grammars estimated from now on."
          {...originOf(language, 'tokenizer')}
        >
          <div class="line">
            <Segmented
              label="Tokenizer"
              options={TOKENIZER_OPTIONS}
              value={language.tokenizer}
              onchange={(tokenizer) => change('tokenizer', { set: { tokenizer } })}
            />
            <span class="hint">{TOKENIZER_MEANINGS[language.tokenizer]}.</span>
          </div>
          {@render failureOf('tokenizer')}
        </SettingRow>
        <SettingRow
          title="Head table"
          meaning="Says which daughter heads each phrase, in trees, searches, statistics and lexicalized grammars."
          {...originOf(language, 'heads')}
        >
          <HeadTableEditor bind:draft failure={failure?.setting === 'heads' ? failure.message : ''}>
            {#if draft !== savedHeads}
              <button type="button" class="button small" onclick={() => (draft = savedHeads)}>Discard</button>
              <button
                type="button"
                class="button primary small"
                disabled={checkHeadTable(draft).problem !== null}
                onclick={() => change('heads', { set: { heads: draft } })}
              >
                Save table
              </button>
            {/if}
          </HeadTableEditor>
        </SettingRow>
      </div>
    </div>
  {/snippet}
</Loaded>

<style>
  .page {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  .settings {
    max-width: 1040px;
    padding: var(--space-1) var(--space-5);
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-3);
  }
</style>
