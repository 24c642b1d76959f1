<script lang="ts" module>
  const ENCODINGS = [
    'UTF-8',
    'UTF-16LE',
    'UTF-16BE',
    'Windows-1252',
    'ISO-8859-15',
    'Windows-1250',
    'ISO-8859-2',
    'Windows-1251',
    'KOI8-R',
    'Windows-1253',
    'Windows-1254',
    'Windows-1255',
    'Windows-1256',
    'Windows-1257',
    'GB18030',
    'Big5',
    'Shift_JIS',
    'EUC-JP',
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
  import { loader } from '../state/loader.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { counted } from '../wording.ts';
  import './form.css';
  import ImportPreview from './ImportPreview.svelte';
  import JobDialog from './JobDialog.svelte';
  import { importName, sharedFolder } from './names.ts';
  import { describeBytes, fromInput, type PickedFile, previewed, withFiles } from './picked-files.ts';

  const { dropped = [] }: { dropped?: readonly PickedFile[] } = $props();
  const LISTED = 3;

  let files: readonly PickedFile[] = $derived(dropped);
  const paths = $derived(files.map(({ path }) => path));
  let encoding = $state('');
  let from = $state('');
  let allowOutside = $state(false);
  let asRun = $state(false);
  let corpus: number | null = $state(null);
  const overrides = $derived({ encoding: encoding || undefined, from: from || undefined, allowOutside });
  const formats = loader(() => api.treebankFormats());
  const preview = loader(() => {
    const [first, chosen] = [previewed(files), overrides];
    if (first.length === 0) return undefined;
    return sourcesOf(first).then((sources) => api.previewImport({ sources, ...chosen }));
  });
  const found = $derived(preview.value?.kind === 'corpus' ? preview.value : undefined);
  const typed = $derived(preview.value?.kind === 'grammar' && preview.value.grammarKind === 'tdl');
  const isGrammar = $derived(preview.value?.kind === 'grammar');
  let fileInput: HTMLInputElement;
  let folderInput: HTMLInputElement;

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    files = withFiles(files, fromInput(Array.from(input.files ?? [])));
    input.value = '';
  }

  async function sourcesOf(chosen: readonly PickedFile[]): Promise<Source[]> {
    // Documents are named from inside the folder, as on the command line.
    const folder = sharedFolder(paths);
    const sources: Source[] = [];
    for (const { path, file } of chosen) {
      sources.push(await sourceOf(file, folder === undefined ? path : path.slice(folder.length + 1)));
    }
    return sources;
  }

  async function start(name: string): Promise<Job> {
    const request = { name, sources: await sourcesOf(files), ...overrides };
    if (asRun && !isGrammar) return api.startRunImport({ ...request, corpus: corpus ?? undefined });
    return api.startImport(request);
  }
</script>

<JobDialog
  title="Import"
  description="A treebank, plain text, a grammar, or a parser’s output. Folders, .zip and .gz files open as they are."
  verb="Import"
  ready={files.length > 0}
  filled={dropped.length > 0}
  suggestion={importName(paths)}
  {start}
>
  <div class="zone" class:filled={files.length > 0}>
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
  <div class="form-columns overrides">
    <label class="labelled">
      Format
      <select class="field" bind:value={from}>
        <option value="">{found && !from ? `Detected: ${found.format}` : 'Detect automatically'}</option>
        {#each formats.value ?? [] as { name, title } (name)}<option value={name}>{title}</option>{/each}
      </select>
    </label>
    <label class="labelled">
      Encoding
      <select class="field" bind:value={encoding}>
        <option value="">
          {found && !encoding ? `Detected: ${found.encoding.toUpperCase()}` : 'Detect automatically'}
        </option>
        {#each ENCODINGS as name (name)}<option>{name}</option>{/each}
      </select>
    </label>
  </div>
  {#if preview.value}<ImportPreview preview={preview.value} />{/if}
  {#if typed}
    <label class="check">
      <input type="checkbox" bind:checked={allowOutside} />Allow files outside the folder
    </label>
  {/if}
  {#if files.length > 0 && !isGrammar}
    <label class="check">
      <input type="checkbox" bind:checked={asRun} />This is another parser’s output: import it as a run
    </label>
    {#if asRun}
      <label class="labelled">
        The corpus that it parsed
        <select class="field" bind:value={corpus}>
          <option value={null}>None: do not align or score</option>
          {#each workspace.corpora as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </select>
      </label>
    {/if}
  {/if}
  {#if preview.error}<p class="error">{preview.error}</p>{/if}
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
  .filled {
    gap: var(--space-2);
    min-height: 0;
    padding: var(--space-3);
  }
  .overrides {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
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
