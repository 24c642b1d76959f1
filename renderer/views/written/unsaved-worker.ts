import { CfgParser } from '../../../core/chart/cfg-parser.ts';
import { loadCfg } from '../../../core/grammar/cfg-file.ts';
import type { Parser } from '../../../core/grammar/parser.ts';

let loaded: { text: string; parser: Parser } | undefined;

addEventListener(
  'message',
  ({ data: { text, sentence } }: MessageEvent<{ text: string; sentence: string }>) => {
    if (loaded?.text !== text) loaded = { text, parser: new CfgParser(loadCfg(text)) };
    const { parser } = loaded;
    postMessage(parser.parse({ tokens: parser.tokenize(sentence) }, { best: 1, bestOnly: true }));
  },
);
