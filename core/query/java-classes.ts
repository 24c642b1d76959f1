/** Java's named character classes, each as the inside of a JavaScript class under the `v` flag. */

/** In ASCII, and as `(?U)` or the prefix `Is` widens them. */
const POSIX = new Map<string, readonly [ascii: string, unicode: string]>([
  ['lower', ['a-z', '\\p{Lowercase}']],
  ['upper', ['A-Z', '\\p{Uppercase}']],
  ['ascii', ['\\x00-\\x7f', '\\x00-\\x7f']],
  ['alpha', ['a-zA-Z', '\\p{Alphabetic}']],
  ['digit', ['0-9', '\\p{Nd}']],
  ['alnum', ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}']],
  ['punct', ['\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e', '\\p{P}']],
  ['graph', ['\\x21-\\x7e', '[^\\p{White_Space}\\p{Cc}\\p{Cs}\\p{Cn}]']],
  ['print', ['\\x20-\\x7e', '[^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}]']],
  ['blank', ['\\x20\\t', '\\p{Zs}\\t']],
  ['cntrl', ['\\x00-\\x1f\\x7f', '\\p{Cc}']],
  ['xdigit', ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}']],
  ['space', ['\\x20\\t-\\r', '\\p{White_Space}']],
  ['word', ['\\w', '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}']],
]);

/** Names that JavaScript lacks or spells otherwise. */
const PROPERTIES = new Map([
  ['lowercase', '\\p{Lowercase}'],
  ['uppercase', '\\p{Uppercase}'],
  ['titlecase', '\\p{Lt}'],
  ['letterordigit', '\\p{L}\\p{Nd}'],
  ['ld', '\\p{L}\\p{Nd}'],
  ['l1', '\\x00-\\xff'],
  ['all', '\\p{Any}'],
  ['whitespace', '\\p{White_Space}'],
  ['spacechar', '\\p{Z}'],
  ['hexdigit', '\\p{Nd}\\p{Hex_Digit}'],
  ['isocontrol', '\\p{Cc}'],
  ['defined', '\\p{Assigned}'],
  ['mirrored', '\\p{Bidi_Mirrored}'],
]);

/** JavaScript knows no Unicode blocks. These are the main ones of living scripts. */
const BLOCKS = `basiclatin 0-7f  latin1supplement 80-ff  latinextendeda 100-17f  latinextendedb 180-24f
  ipaextensions 250-2af  spacingmodifierletters 2b0-2ff  combiningdiacriticalmarks 300-36f  greek 370-3ff
  greekandcoptic 370-3ff  cyrillic 400-4ff  armenian 530-58f  hebrew 590-5ff  arabic 600-6ff  syriac 700-74f
  devanagari 900-97f  bengali 980-9ff  gurmukhi a00-a7f  gujarati a80-aff  oriya b00-b7f  tamil b80-bff
  telugu c00-c7f  kannada c80-cff  malayalam d00-d7f  sinhala d80-dff  thai e00-e7f  lao e80-eff  tibetan f00-fff
  myanmar 1000-109f  georgian 10a0-10ff  hanguljamo 1100-11ff  ethiopic 1200-137f  khmer 1780-17ff
  latinextendedadditional 1e00-1eff  greekextended 1f00-1fff  generalpunctuation 2000-206f
  currencysymbols 20a0-20cf  arrows 2190-21ff  mathematicaloperators 2200-22ff  cjksymbolsandpunctuation 3000-303f
  hiragana 3040-309f  katakana 30a0-30ff  bopomofo 3100-312f  cjkunifiedideographsextensiona 3400-4dbf
  cjkunifiedideographs 4e00-9fff  hangulsyllables ac00-d7af  halfwidthandfullwidthforms ff00-ffef`;

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

function blockClass(name: string): string | undefined {
  const found = [...BLOCKS.matchAll(/(\w+) (\w+)-(\w+)/g)].find(([, block]) => block === keyOf(name));
  return found && `\\u{${found[2]}}-\\u{${found[3]}}`;
}

function nativeClass(name: string): string | undefined {
  const titled = name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  return [name, titled, `Script=${titled}`]
    .map((property) => `\\p{${property}}`)
    .find((source) => {
      try {
        return new RegExp(source, 'v').unicodeSets;
      } catch {
        return false;
      }
    });
}

/** The class `\p{name}`, if there is one. */
export function namedClass(name: string, unicode: boolean): string | undefined {
  const [, prefix = '', rest] = /^(In|Is|java|\w+=)?(.*)$/s.exec(name) as (string | undefined)[];
  if (!rest || !/^[\w -]+$/.test(rest)) return undefined;
  if (/^(In|blk=|block=)$/i.test(prefix)) return blockClass(rest);
  const posix = POSIX.get(keyOf(rest));
  return posix?.[prefix || unicode ? 1 : 0] ?? PROPERTIES.get(keyOf(rest)) ?? nativeClass(rest);
}

/** The class `\d`, `\s`, `\w`, `\h` or `\v`, by its small letter. */
export function letterClass(letter: string, unicode: boolean): string | undefined {
  if (letter === 'h') return '\\t\\p{Zs}\\u180e';
  if (letter === 'v') return '\\n-\\r\\x85\\u2028\\u2029';
  const name = { d: 'digit', s: 'space', w: 'word' }[letter];
  return name && namedClass(name, unicode);
}
