import { toBrackets } from '../../core/tree/brackets.ts';
import { toForest } from '../../core/tree/latex.ts';
import type { Tree } from '../../core/tree/tree.ts';
import { download } from '../download.ts';
import type { Drawing } from './drawing.ts';
import { embeddedFontFaces } from './font-faces.ts';
import { toPng } from './png.ts';
import { toSvg } from './svg.ts';

export interface Figure {
  readonly tree: Tree;
  /** With the labels as they are drawn. */
  readonly shown: Tree;
  readonly drawing: Drawing;
  readonly sentence: string;
}

interface Format {
  readonly label: string;
  readonly extension: string;
  readonly write: (figure: Figure) => string | Promise<string | Blob>;
}

export const FORMATS: readonly Format[] = [
  {
    label: 'SVG',
    extension: 'svg',
    write: async ({ drawing, sentence }) =>
      toSvg(drawing, sentence, await embeddedFontFaces(drawing.nodes.flatMap(({ texts }) => texts))),
  },
  { label: 'PNG', extension: 'png', write: ({ drawing }) => toPng(drawing) },
  { label: 'LaTeX (forest)', extension: 'tex', write: ({ shown }) => `${toForest(shown).trimEnd()}\n` },
  { label: 'Brackets', extension: 'mrg', write: ({ tree }) => `${toBrackets(tree)}\n` },
];

export async function saveFigure(figure: Figure, format: Format, name: string): Promise<void> {
  download(`${name}.${format.extension}`, await format.write(figure));
}
