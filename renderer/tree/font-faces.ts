import type { Text } from './drawing.ts';

/** Whether a CSS `unicode-range`, such as `U+0-FF, U+131`, has any character of the text. */
function covers(range: string, text: string): boolean {
  const pattern = range
    .replace(/U\+|[\s,]/gi, ' ')
    .replace(/[\dA-F]+/gi, '\\u{$&}')
    .replaceAll(' ', '');
  return pattern === '' || new RegExp(`[${pattern}]`, 'u').test(text);
}

async function dataUrl(url: URL): Promise<string> {
  if (url.protocol === 'data:') return url.href;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot read the font ${url.pathname}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

/** The page's `@font-face` rules that these texts need, with the fonts inside them. */
export async function embeddedFontFaces(texts: readonly Text[]): Promise<string> {
  const rules = Array.from(document.styleSheets)
    .flatMap((sheet) => Array.from(sheet.cssRules))
    .filter((rule) => rule instanceof CSSFontFaceRule);
  const faces = rules.map(async ({ style, cssText, parentStyleSheet }) => {
    const family = style.getPropertyValue('font-family').replace(/["']/g, '');
    const used = texts.flatMap(({ text, font }) => (font.family.includes(family) ? text : [])).join('');
    const source = /url\("(.+?)"\)/.exec(cssText)?.[1];
    if (!source || !covers(style.getPropertyValue('unicode-range'), used)) return '';
    return cssText.replace(
      source,
      await dataUrl(new URL(source, parentStyleSheet?.href ?? document.baseURI)),
    );
  });
  return (await Promise.all(faces)).join('');
}
