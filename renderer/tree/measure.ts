import { createSubscriber } from 'svelte/reactivity';
import { fontShorthand, FONTS, type Measure } from './drawing.ts';

const MOST_REMEMBERED = 20_000;

const pen = new OffscreenCanvas(1, 1).getContext('2d');
const widths = new Map<string, number>();

// A font arrives only when a text first needs it, and what was measured before then is wrong.
document.fonts.addEventListener('loadingdone', () => {
  widths.clear();
});
const watchFonts = createSubscriber((update) => {
  document.fonts.addEventListener('loadingdone', update);
  return () => {
    document.fonts.removeEventListener('loadingdone', update);
  };
});
for (const font of [FONTS.phrase, FONTS.word]) document.fonts.load(fontShorthand(font)).catch(() => {});

const measure: Measure = (text, font) => {
  if (!pen) return text.length * font.size;
  const shorthand = fontShorthand(font);
  const key = `${shorthand}\n${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MOST_REMEMBERED) widths.clear();
    pen.font = shorthand;
    width = pen.measureText(text).width;
    widths.set(key, width);
  }
  return width;
};

/** Measures with the page's fonts. A derived value that calls this is computed again when a font arrives. */
export function pageMeasure(): Measure {
  watchFonts();
  return measure;
}
