import * as v from 'valibot';
import { HEAD_PRESETS } from '../../core/tree/head-presets.ts';
import { type HeadTable, readHeadTable } from '../../core/tree/head-table.ts';
import { api } from '../state/engine.ts';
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

/** How every tree is drawn. The workspace remembers it. */
class TreeSettings {
  switches: Switches = $state.raw({
    heads: false,
    arcs: false,
    posteriors: false,
    resolved: false,
    notes: true,
  });
  headTableText: string = $state(HEAD_PRESETS.collins);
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
    if (typeof text === 'string') this.headTableText = text;
  }

  set(change: Partial<Switches>): void {
    this.#switched = true;
    this.switches = { ...this.switches, ...change };
    // The switch works unsaved, and the window already tells of a lost engine.
    api.saveSetting({ key: 'treeSwitches', value: this.switches }).catch(() => {});
  }

  async saveHeadTable(text: string): Promise<void> {
    await api.saveSetting({ key: 'headTable', value: text });
    this.headTableText = text;
  }
}

export const treeSettings = new TreeSettings();
treeSettings.load().catch(() => {});
