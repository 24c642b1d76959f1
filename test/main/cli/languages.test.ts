import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import { Workspace } from '../../../main/engine/workspace.ts';
import { runSummary } from '../../../main/store/runs.ts';
import { dataPath, needData } from '../../shared-data.ts';
import { sandbox } from './sandbox.ts';

const { output, records, run, write, path } = sandbox();

function storedScores(name) {
  const workspace = new Workspace(path('workspace.db'));
  const { scores } = runSummary(workspace.store, workspace.named(name));
  workspace.store.close();
  return scores;
}

describe('estimating, parsing and scoring', () => {
  test.for([
    ['icepahc-1883.voggur.psd', 'markov', 'Hann hafði raulað vísuna.', 'Hann hafði raulað vísu$ $na .'],
    [
      'keyaki-aozora_Akutagawa-1922.psd',
      'plain',
      '良平は工事を見物に行った。',
      '良平 は 工事 を 見物 に 行っ た 。',
    ],
    [
      'negra-v3-sample.export',
      'markov',
      'Die Zukunft liegt im Crossover-Stil.',
      'Die Zukunft liegt im Crossover-Stil .',
    ],
    ['ctb-style.gb18030.fid', 'plain', '学生想借三本书。', '学生 想 借 三 本 书 。'],
  ])('%s under %s', ([file, model, text, tokens], context) => {
    needData(context);
    const [corpus, name] = [dataPath('formats', file), file.slice(0, 3)];
    output(['train', name, '--corpus', corpus, '--model', model]);
    const [typed] = records(`parse ${name} --jobs 1`, text);
    expect(typed).toMatchObject({ status: 'parsed', tokens: tokens.split(' ') });

    output(['parse', name, '--corpus', corpus, '--max-length', '20', '--jobs', '1', '--save', `${name}-run`]);
    expect(storedScores(`${name}-run`).f1).toBeGreaterThan(50);
  });

  test('sentiment trees are parsed whole, and score the share of their phrases that the parses have', (context) => {
    needData(context);
    const corpus = dataPath('formats', 'sst-train-nbsp.txt');
    output(['train', 'sst', '--corpus', corpus, '--model', 'markov']);
    output(['import', 'sentiment', corpus]);
    const parsed = records('parse sst --corpus sentiment --jobs 1 --save sst-run');
    expect(parsed.map(({ status }) => status)).toEqual(['parsed', 'parsed', 'parsed']);
    expect(parsed[0].tokens).toContain('8\u00a01\\/2');

    const phrasesOf = (brackets, sentence) => {
      const phrases = [];
      let end = 0;
      (function visit({ label, children }) {
        if (typeof children[0] === 'string') return void end++;
        const start = end;
        children.forEach(visit);
        phrases.push(`${sentence} ${label} ${start} ${end}`);
      })(fromBrackets(brackets));
      return phrases;
    };
    const gold = readFileSync(corpus, 'utf8').trim().split('\n').flatMap(phrasesOf);
    const found = parsed.map(({ parses }) => parses[0].tree).flatMap(phrasesOf);
    // Three binary trees over 85 tokens.
    expect([gold.length, found.length]).toEqual([82, 82]);
    const shared = found.filter((phrase) => gold.includes(phrase));
    expect(storedScores('sst-run').f1).toBeCloseTo((100 * shared.length) / 82, 6);
  });
});

describe('settings', () => {
  test('are guessed, set and reset, and eval, stored scores and heads follow them', () => {
    write('de.mrg', '(VROOT (S (NP-SB (ART-NK Der) (NN-NK Hund)) (VVFIN-HD bellt)) ($. .))');
    write('other.mrg', '(VROOT (S (ART Der) (NN Hund) (VVFIN bellt) ($. .)))');
    output('import de de.mrg');
    output('train flat --corpus other.mrg --model plain');
    output('parse flat --corpus de --jobs 1 --save flat-run');
    expect(storedScores('flat-run')).toMatchObject({ precision: 100, recall: 50 });
    expect(records('heads de')[0].governors).toEqual([2, 3, 0, 3]);

    const rows = records('settings de --punctuation NN');
    expect(rows.map(({ guessed }) => guessed)).toEqual([true, false, true, true]);
    expect(storedScores('flat-run')).toMatchObject({ precision: 0, recall: 0 });
    expect(records('eval de flat-run')).toEqual([storedScores('flat-run')]);
  });

  test('a path cannot keep them', () => {
    write('path.mrg', '(S (N a) (V b))');
    const { status, stderr } = run('settings path.mrg --tokenizer spaces');
    expect([status, stderr]).toEqual([1, expect.stringContaining('import it first')]);
  });
});
