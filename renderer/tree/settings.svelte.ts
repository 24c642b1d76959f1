import * as v from 'valibot';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import { type HeadTable, readHeadTable } from '../../core/tree/head-table.ts';
import type { ItemLanguage, LanguageChange } from '../../main/api/language.ts';
import { api } from '../state/engine.ts';
import { route } from '../state/route.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { checkHeadTable } from './head-table-text.ts';

const flag = v.fallback(v.boolean(), false);
const SwitchesSchema = v.object({
  heads: flag,
  arcs: flag,
  posteriors: flag,
  resolved: flag,
  notes: v.fallback(v.boolean(), true),
});
type Switches = v.InferOutput<typeof SwitchesSchema>;

/** The corpus, run or grammar whose trees the window shows. */
function itemOnScreen(): number | undefined {
  const place = route.current;
  switch (place?.view) {
    case 'corpus':
    case 'grammar':
    case 'run':
      return place.id;
    case 'parse':
    case 'lab':
      return place.grammar ?? workspace.grammars.toSorted((a, b) => a.id - b.id).at(-1)?.id;
    case 'search':
      return place.in;
    case 'compare':
    case 'contrast':
      return place.a;
    default:
      return undefined;
  }
}

/** Null where the workspace's head table serves. */
export function ifOwnHeads(language: ItemLanguage | null = null): ItemLanguage | null {
  return language?.headSource === 'collins' || language?.headSource === 'workspace' ? null : language;
}

/** How trees are drawn. The workspace remembers it, and heads follow the corpus on screen. */
class TreeSettings {
  switches: Switches = $state.raw({
    heads: false,
    arcs: false,
    posteriors: false,
    resolved: false,
    notes: true,
  });
  workspaceHeads: string = $state(HEAD_PRESETS.collins);
  readonly item: number | undefined = $derived(itemOnScreen());
  /** Of that item. */
  language: ItemLanguage | null = $state.raw(null);
  /** Rises when a corpus's settings or the workspace's head table change. */
  revision = $state(0);
  readonly headTableText: string = $derived(ifOwnHeads(this.language)?.heads ?? this.workspaceHeads);
  /** Null when the saved text is not a head table, as after an edit by another program. */
  readonly savedHeadTable: HeadTable | null = $derived(checkHeadTable(this.headTableText).table);
  readonly headTable: HeadTable = $derived(this.savedHeadTable ?? readHeadTable(HEAD_PRESETS.collins));

  #switched = false;

  async load(): Promise<void> {
    const [switches, text] = await Promise.all([
      api.setting({ key: 'treeSwitches' }),
      api.setting({ key: 'headTable' }),
    ]);
    const saved = v.safeParse(SwitchesSchema, switches);
    if (saved.success && !this.#switched) this.switches = saved.output;
    if (typeof text === 'string') this.workspaceHeads = text;
  }

  set(change: Partial<Switches>): void {
    this.#switched = true;
    this.switches = { ...this.switches, ...change };
    // The switch works unsaved, and the window already tells of a lost engine.
    api.saveSetting({ key: 'treeSwitches', value: this.switches }).catch(() => {});
  }

  async saveHeadTable(text: string): Promise<void> {
    await api.saveSetting({ key: 'headTable', value: text });
    this.workspaceHeads = text;
    this.revision++;
  }

  async changeLanguage(corpus: number, change: LanguageChange): Promise<void> {
    await api.changeLanguage({ corpus, ...change });
    this.revision++;
  }
}

export const treeSettings = new TreeSettings();
treeSettings.load().catch(() => {});

$effect.root(() => {
  $effect(() => {
    const { item, revision } = treeSettings;
    const show = (language: ItemLanguage | null): void => {
      if (item === treeSettings.item && revision === treeSettings.revision) treeSettings.language = language;
    };
    if (item === undefined) treeSettings.language = null;
    else api.language({ item }).then(show, () => show(null));
  });
});
