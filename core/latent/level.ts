import { SMOOTHING } from './em.ts';
import { Emissions, type Forms, type Found } from './emissions.ts';
import { type Graph, WORD } from './graph.ts';
import type { Addresses, Kernel } from './kernel.ts';
import { type Counts, ruleProbabilities, stateCounts } from './tensors.ts';

/** A word under a tag, with its score under the unsplit tag. */
export interface Leaf extends Found {
  readonly score: number;
}

/** One latent grammar, loaded into a kernel. */
export class Level {
  private readonly kernel: Kernel;
  private readonly states: Int32Array;
  private readonly addresses: Addresses;
  private readonly emissions: Emissions;

  constructor(kernel: Kernel, forms: Forms, counts: Counts) {
    const totals = stateCounts(forms.skeleton, counts);
    this.kernel = kernel;
    this.states = counts.states;
    this.addresses = kernel.storeTensors(
      forms.skeleton,
      ruleProbabilities(forms.skeleton, counts, totals, SMOOTHING),
    );
    this.emissions = new Emissions(forms, counts.states, counts.emissions, totals);
  }

  /** The log of the sum over the graph's trees and their states. Fills in each edge's posterior, if given room. */
  run(graph: Graph, leaves: readonly Leaf[], posteriors?: Float32Array): number {
    const { kernel, emissions } = this;
    const [top, nodes] = [kernel.top, graph.symbolOf.length];
    const emissionAt = new Int32Array(leaves.length);
    const used: number[] = [];
    let floats = 0;
    for (let at = 0; at < graph.edges.length; at += 3) {
      if (graph.edges[at] !== WORD) continue;
      used.push(graph.edges[at + 1]);
      emissionAt[graph.edges[at + 1]] = floats;
      floats += emissions.width(leaves[graph.edges[at + 1]].tag);
    }
    const addresses = {
      emissionAt: kernel.store(emissionAt),
      emissions: kernel.zeros(floats),
      posteriors: kernel.zeros(posteriors?.length ?? 0),
    };
    for (const each of [
      addresses,
      this.addresses,
      kernel.storeGraph(graph),
      kernel.workspace(nodes, this.states),
    ]) {
      kernel.point(each);
    }
    const table = kernel.floats(addresses.emissions, floats);
    for (const index of used) {
      const [leaf, from] = [leaves[index], emissionAt[index]];
      emissions.write(leaf, table, from);
      for (let state = 0; state < this.states[leaf.tag]; state++) table[from + state] *= leaf.score;
    }
    const logProb = kernel.passes.inside(0, nodes);
    if (posteriors && logProb > -Infinity) {
      kernel.passes.outside(0, nodes);
      posteriors.set(kernel.floats(addresses.posteriors, posteriors.length));
    }
    kernel.top = top;
    return logProb;
  }
}
