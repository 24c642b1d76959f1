import { type Block, crosses, type Extents, extentsOf } from './layout.ts';

/** The tree that is being searched. */
export class Scope {
  readonly block: Block;
  root = 0;
  end = 0;
  crossing = false;
  tree = 0;
  private measured: Extents | undefined;

  constructor(block: Block) {
    this.block = block;
  }

  enter(tree: number): void {
    this.tree = tree;
    this.root = this.block.roots[tree];
    this.end = this.block.roots[tree + 1];
    this.crossing = crosses(this.block, tree);
    this.measured = undefined;
  }

  /** How many leaves stand between two nodes. It is negative unless `a` ends before `b` starts. */
  gap(a: number, b: number): number {
    const { first, last } = (this.measured ??= extentsOf(this.block, this.tree));
    return first[b - this.root] - last[a - this.root] - 1;
  }
}
