import { expect, test } from 'vitest';
import { csvLine } from '../../../main/output/csv.ts';

test('commas, quotes and line breaks are quoted as RFC 4180 says', () => {
  expect(csvLine(['a,b', 'say "hi"', 'x\ny', 'x\ry', 'plain'])).toBe(
    '"a,b","say ""hi""","x\ny","x\ry",plain\r\n',
  );
});

test('a semicolon or tab cannot start a new cell in a spreadsheet that splits there', () => {
  expect(csvLine(['a;=1+1', 'a\t=1+1'])).toBe('"a;=1+1","a\t=1+1"\r\n');
});

test.each(['=', '=1+1', '@user', '-LRB-', '-', '--', '+44', '-1+2', '＝1', '-5 degrees'])(
  '%s stays text',
  (text) => {
    expect(csvLine([text])).toBe(`'${text}\r\n`);
    expect(csvLine([text], { raw: true })).toBe(`${text}\r\n`);
  },
);

test.each(['\t1', '\r1'])('%j is guarded inside its quotes', (text) => {
  expect(csvLine([text])).toBe(`"'${text}"\r\n`);
});

test('a guarded cell differs from text that already began with an apostrophe', () => {
  expect(csvLine(['=', "'=", "'s", "''"])).toBe("'=,''=,'s,''\r\n");
});

test('numbers stay numbers', () => {
  expect(csvLine([-14.026, -1e-7, 0, '-3.5', -5n])).toBe('-14.026,-1e-7,0,-3.5,-5\r\n');
});

test('counts keep their digits beyond the precision and range of a double', () => {
  expect(csvLine(['680425371729975800390', '3.141593e+400'])).toBe('680425371729975800390,3.141593e+400\r\n');
});

test('missing and infinite values are empty cells', () => {
  expect(csvLine([null, undefined, NaN, -Infinity, false])).toBe(',,,,false\r\n');
});

test('a record of one empty cell is not a blank line', () => {
  expect(csvLine([''])).toBe('""\r\n');
});

test('a formula behind spaces is guarded too', () => {
  expect(csvLine([' =1'])).toBe("' =1\r\n");
});
