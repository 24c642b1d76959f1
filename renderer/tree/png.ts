import { type Scene, fontShorthand, PRINT_COLOURS } from './drawing.ts';
import { EXPORT_MARGIN } from './svg.ts';

/** About 300 dots an inch. */
const PRINT_SCALE = 3;
/** Within what browsers allow a canvas. */
const MOST = { side: 32_000, pixels: 64e6 };

export function toPng(drawing: Scene): Promise<Blob> {
  const [width, height] = [drawing.width + 2 * EXPORT_MARGIN, drawing.height + 2 * EXPORT_MARGIN];
  const scale = Math.min(
    PRINT_SCALE,
    MOST.side / Math.max(width, height),
    Math.sqrt(MOST.pixels / (width * height)),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('this drawing is too large for a PNG; export it as SVG');
  pen.fillStyle = PRINT_COLOURS.bg;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(scale, scale);
  pen.translate(EXPORT_MARGIN, EXPORT_MARGIN);
  pen.lineCap = pen.lineJoin = 'round';
  pen.textAlign = 'center';
  for (const { path, fill, stroke, strokeWidth = 1, dashes = [] } of drawing.shapes) {
    const outline = new Path2D(path);
    if (fill) {
      pen.fillStyle = PRINT_COLOURS[fill];
      pen.fill(outline);
    }
    if (stroke) {
      pen.strokeStyle = PRINT_COLOURS[stroke];
      pen.lineWidth = strokeWidth;
      pen.setLineDash([...dashes]);
      pen.stroke(outline);
    }
  }
  for (const { text, x, y, font, colour, rightToLeft } of drawing.nodes.flatMap(({ texts }) => texts)) {
    pen.font = fontShorthand(font);
    pen.fillStyle = PRINT_COLOURS[colour];
    pen.direction = rightToLeft ? 'rtl' : 'ltr';
    pen.fillText(text, x, y);
  }
  return canvas.convertToBlob({ type: 'image/png' });
}
