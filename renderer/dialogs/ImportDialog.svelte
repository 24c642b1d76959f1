<script lang="ts" module>
  const ENCODINGS = [
    'UTF-8',
    'UTF-16LE',
    'UTF-16BE',
    'Windows-1252',
    'ISO-8859-2',
    'Windows-1251',
    'GB18030',
    'Big5',
    'Shift_JIS',
    'EUC-KR',
  ];
</script>

<script lang="ts">
  import Files from '@lucide/svelte/icons/files';
  import Folder from '@lucide/svelte/icons/folder-open';
  import type { Source } from '../../main/api/api.ts';
  import type { Job } from '../../main/api/items.ts';
  import { sourceOf } from '../connection.ts';
  import { api } from '../state/engine.ts';
  import { counted } from '../wording.ts';
  import JobDialog from './JobDialog.svelte';
  import { importName, sharedFolder } from './names.ts';
  import { describeBytes, fromInput, type PickedFile, withFiles } from './picked-files.ts';

  const { dropped = [] }: { dropped?: readonly PickedFile[] } = $props();
  const LISTED = 4;

  let files: readonly PickedFile[] = $derived(dropped);
  const paths = $derived(files.map(({ path }) => path));
  let encoding = $state('');
  let fileInput: HTMLInputElement;
  let folderInput: HTMLInputElement;

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    files = withFiles(files, fromInput(Array.from(input.files ?? [])));
    input.value = '';
  }

  async function start(name: string): Promise<Job> {
    // Documents are named from inside the folder, as on the command line.
    const folder = sharedFolder(paths);
    const sources: Source[] = [];
    for (const { path, file } of files) {
      sources.push(await sourceOf(file, folder === undefined ? path : path.slice(folder.length + 1)));
    }
    return api.startImport({ name, sources, encoding: encoding || undefined });
  }
</script>

<JobDialog
  title="Import"
  description="A treebank in Penn brackets, a written grammar (.cfg, .pcfg, .lpcfg, .fcfg, .patr, .lfg), or a grammar that Coppice exported."
  verb="Import"
  ready={files.length > 0}
  suggestion={importName(paths)}
  {start}
>
  <div class="zone">
    {#if files.length === 0}
      <p class="muted">Drop files or a folder anywhere in the window</p>
    {:else}
      <ul>
        {#each files.slice(0, LISTED) as picked (picked)}<li class="mono truncate">{picked.path}</li>{/each}
        {#if files.length > LISTED}<li class="hint">
            and {(files.length - LISTED).toLocaleString('en')} more
          </li>{/if}
      </ul>
      <p class="hint" role="status">
        {counted(files.length, 'file')}, {describeBytes(files.reduce((sum, { file }) => sum + file.size, 0))} ·
        <button type="button" class="link" onclick={() => (files = [])}>Clear</button>
      </p>
    {/if}
    <div class="buttons">
      <button type="button" class="button" onclick={() => fileInput.click()}>
        <Files size={14} />Choose files…
      </button>
      <button type="button" class="button" onclick={() => folderInput.click()}>
        <Folder size={14} />Choose a folder…
      </button>
    </div>
    <input type="file" multiple hidden bind:this={fileInput} onchange={choose} />
    <input type="file" webkitdirectory hidden bind:this={folderInput} onchange={choose} />
  </div>
  <label class="labelled">
    Encoding
    <select class="field" bind:value={encoding}>
      <option value="">Detect automatically</option>
      {#each ENCODINGS as name (name)}<option>{name}</option>{/each}
    </select>
  </label>
</JobDialog>

<style>
  .zone {
    display: flex;
    flex: none;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-3);
    min-height: 132px;
    padding: var(--space-4);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-lg);
    background: var(--bg-subtle);
  }
  ul {
    max-width: 100%;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .buttons {
    display: flex;
    gap: var(--space-2);
  }
</style>
