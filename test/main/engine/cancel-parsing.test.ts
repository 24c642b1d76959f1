import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { open } from './opened.ts';

test('a cancelled sentence is given up, and the one behind it is answered', async () => {
  const { api, stored, parse } = open();
  const grammar = await stored('g.fcfg', "S[A=?a] -> S[A=?a] S[A=?a]\nS[A=b] -> 'a'");
  await parse(grammar, 'a');
  const long = expect(parse(grammar, 'a '.repeat(450))).rejects.toThrow('cancelled');
  await sleep(50);
  await api.cancelParsing({ grammar });
  expect((await parse(grammar, 'a a a a')).count).toBe('5');
  await long;
});
