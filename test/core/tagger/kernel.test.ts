import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/grammar/random.ts';
import { Kernel, rowAt, rowsOf } from '../../../core/tagger/kernel.ts';
import { Network, startsOf } from '../../../core/tagger/network.ts';

function randomize(kernel, matrix, random, range = 1) {
  const values = kernel.view(matrix);
  for (let at = 0; at < values.length; at++) values[at] = range * (2 * random() - 1);
  return matrix;
}

function largestGap(actual, expected) {
  expect(actual.length).toBe(expected.length);
  return Math.max(...Array.from(actual, (value, at) => Math.abs(value - expected[at])));
}

test.each([1, 4, 7])('products of %i rows agree with three nested loops', (rows) => {
  const [kernel, random] = [new Kernel(), seededRandom(rows)];
  const [depth, width] = [5, 48];
  const [a, b, c] = [kernel.zeros(rows, depth), kernel.zeros(depth, width), kernel.zeros(rows, width)];
  const [x, y, z] = [a, b, c].map((matrix) => kernel.view(randomize(kernel, matrix, random)));
  const expected = [...z];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < width; j++) {
      for (let k = 0; k < depth; k++)
        expected[i * width + j] += (x[i * depth + k] + x[k * rows + i] + 1) * y[k * width + j];
    }
  }
  kernel.addProduct(c, a, b);
  kernel.addTransposedProduct(c, { at: a.at, rows: depth, width: rows }, b);
  kernel.addRows(c, b);
  expect(largestGap(z, expected)).toBeLessThan(1e-5);
});

test("a step follows the LSTM's equations, also where its gates saturate", () => {
  const [kernel, random] = [new Kernel(), seededRandom(1)];
  const width = 64;
  const gates = randomize(kernel, kernel.zeros(3, width), random, 14);
  const before = randomize(kernel, kernel.zeros(1, width), random);
  const result = kernel.zeros(2, width);
  const scores = [...kernel.view(gates)];
  const sigmoid = (x) => 1 / (1 + Math.exp(-x));
  const cells = [...kernel.view(before)].map(
    (old, at) => sigmoid(scores[at]) * old + (1 - sigmoid(scores[at])) * Math.tanh(scores[2 * width + at]),
  );
  const states = cells.map((cell, at) => sigmoid(scores[width + at]) * cell);
  kernel.loops.step(gates.at, before.at, result.at, rowAt(result, 1), width);
  expect(largestGap(kernel.view(result), [...cells, ...states])).toBeLessThan(3e-4);
});

test('dropout zeroes its share and keeps the mean', () => {
  const kernel = new Kernel();
  const matrix = kernel.zeros(1, 16_000);
  const values = kernel.view(matrix).fill(3);
  kernel.loops.dropOut(matrix.at, matrix.width, 0.25, 7);
  expect(new Set(values)).toEqual(new Set([0, 4]));
  expect(values.filter((value) => value === 0).length / values.length).toBeCloseTo(0.25, 1.6);
});

function randomNetwork() {
  const [kernel, random] = [new Kernel(), seededRandom(2)];
  const network = new Network(kernel, { embedding: 32, state: 16, layers: 2, outputs: 16 }, 'training');
  randomize(kernel, network.weights, random, 0.4);
  return { kernel, random, network };
}

test('a sentence has the same scores in a batch as alone', () => {
  const { kernel, random, network } = randomNetwork();
  const lengths = [5, 3, 3, 2, 1];
  const starts = startsOf(lengths);
  const words = randomize(kernel, kernel.zeros(starts.at(-1), 32), random);
  const together = network.run(words, starts).values;
  lengths.forEach((length, sentence) => {
    const pick = (matrix) =>
      starts.slice(0, length).flatMap((start) => [...kernel.view(rowsOf(matrix, start + sentence, 1))]);
    const own = kernel.zeros(length, 32);
    kernel.view(own).set(pick(words));
    const alone = network.run(own, startsOf([length])).values;
    expect([...kernel.view(alone)]).toEqual(pick(together));
  });
});

test.each([0, 0.25])('gradients agree with finite differences under a dropout of %f', (share) => {
  const { kernel, random, network } = randomNetwork();
  const starts = startsOf([6, 4, 4, 2, 1]);
  const words = randomize(kernel, kernel.zeros(starts.at(-1), 32), random);
  const slopes = randomize(kernel, kernel.zeros(words.rows, 16), random);
  const wordGradient = kernel.zeros(words.rows, 32);
  const run = () => {
    const copy = kernel.zeros(words.rows, 32);
    kernel.view(copy).set(kernel.view(words));
    return network.run(copy, starts, { share, random: seededRandom(3) });
  };
  const loss = () => {
    const { values } = run();
    const factors = kernel.view(slopes);
    return kernel.view(values).reduce((sum, value, at) => sum + value * factors[at], 0);
  };
  run().back(slopes, wordGradient);

  const pairs = [
    [words, wordGradient],
    ...network.matrices.map((matrix) => [matrix, network.gradientOf(matrix)]),
  ];
  for (const [matrix, gradient] of pairs) {
    for (let trial = 0; trial < 8; trial++) {
      const at = Math.floor(random() * matrix.rows * matrix.width);
      const value = kernel.view(matrix)[at];
      const [above, below] = [0.01, -0.01].map((change) => {
        kernel.view(matrix)[at] = value + change;
        return loss();
      });
      kernel.view(matrix)[at] = value;
      expect(kernel.view(gradient)[at]).toBeCloseTo((above - below) / 0.02, 2.5);
    }
  }
});
