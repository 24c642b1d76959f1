import { toBrackets } from '../../core/tree/brackets.ts';
import { toForest } from '../../core/tree/latex.ts';
import type { Tree } from '../../core/tree/tree.ts';
import { download } from '../download.ts';
import type { Scene } from './drawing.ts';
import { embeddedFontFaces } from './font-faces.ts';
import { toPng } from './png.ts';
import { toSvg } from './svg.ts';

interface Image {
  readonly drawing: Scene;
  readonly title: string;
}

export interface Figure extends Image {
  readonly tree: Tree;
  /** With the labels as they are drawn. */
  readonly shown: Tree;
}

interface Format<T> {
  readonly label: string;
  readonly extension: string;
  readonly write: (figure: T) => string | Promise<string | Blob>;
}

export const IMAGE_FORMATS: readonly Format<Image>[] = [
  {
    label: 'SVG',
    extension: 'svg',
    write: async ({ drawing, title }) =>
      toSvg(drawing, title, await embeddedFontFaces(drawing.nodes.flatMap(({ texts }) => texts))),
  },
  { label: 'PNG', extension: 'png', write: ({ drawing }) => toPng(drawing) },
];

export const FORMATS: readonly Format<Figure>[] = [
  ...IMAGE_FORMATS,
  { label: 'LaTeX (forest)', extension: 'tex', write: ({ shown }) => `${toForest(shown).trimEnd()}\n` },
  { label: 'Brackets', extension: 'mrg', write: ({ tree }) => `${toBrackets(tree)}\n` },
];

export async function saveFigure<T>(figure: T, format: Format<T>, name: string): Promise<void> {
  download(`${name}.${format.extension}`, await format.write(figure));
}
