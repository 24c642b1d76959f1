import { toBrackets } from '../../core/tree/brackets.ts';
import type { Tree } from '../../core/tree/tree.ts';
import { download } from '../download.ts';
import type { Scene } from '../tree/drawing.ts';
import { embeddedFontFaces } from '../tree/font-faces.ts';
import { toPng } from '../tree/png.ts';
import { toSvg } from '../tree/svg.ts';

/** An entry of an export menu. */
export interface Export {
  readonly label: string;
  readonly save: () => void | Promise<void>;
}

export function fileExport(
  label: string,
  file: string,
  write: () => string | Promise<string | Blob>,
): Export {
  return { label, save: async () => download(file, await write()) };
}

/** `name` is that of the files, without the extension. */
export function imageExports(name: string, title: string, drawing: Scene): Export[] {
  return [
    fileExport('SVG', `${name}.svg`, async () =>
      toSvg(drawing, title, await embeddedFontFaces(drawing.nodes.flatMap(({ texts }) => texts))),
    ),
    fileExport('PNG', `${name}.png`, () => toPng(drawing)),
  ];
}

export function treeExports(name: string, tree: Tree, latex: () => string): Export[] {
  return [
    fileExport('LaTeX (forest)', `${name}.tex`, latex),
    fileExport('Brackets', `${name}.mrg`, () => `${toBrackets(tree)}\n`),
  ];
}
