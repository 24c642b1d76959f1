import { type Colour, type Scene, PRINT_COLOURS, shapeAttributes, textAttributes } from './drawing.ts';

export const EXPORT_MARGIN = 12;

/** What XML 1.0 allows nowhere, not even as a character reference. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD').replace(/[&<>"]/g, (sign) => ENTITIES[sign]);
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${escapeXml(String(value))}"`))
    .join(' ');
}

/** A file that needs no other. `fontFaces` is CSS that embeds the fonts. */
export function toSvg(drawing: Scene, title: string, fontFaces = ''): string {
  const paint = (colour: Colour): string => PRINT_COLOURS[colour];
  const width = Math.ceil(drawing.width) + 2 * EXPORT_MARGIN;
  const height = Math.ceil(drawing.height) + 2 * EXPORT_MARGIN;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeXml(title)}</title>`,
    `<style>${escapeXml(fontFaces)}</style>`,
    `<rect width="${width}" height="${height}" fill="${paint('bg')}"/>`,
    `<g transform="translate(${EXPORT_MARGIN} ${EXPORT_MARGIN})" text-anchor="middle" stroke-linecap="round" stroke-linejoin="round">`,
    ...drawing.shapes.map((shape) => `<path ${attributes(shapeAttributes(shape, paint))}/>`),
    ...drawing.nodes
      .flatMap(({ texts }) => texts)
      .map((text) => `<text ${attributes(textAttributes(text, paint))}>${escapeXml(text.text)}</text>`),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
