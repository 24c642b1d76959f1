// The network's dense loops. Addresses and strides are in bytes; every width is a multiple of 16 floats.
// Nothing is fused or reordered, so results are the same on every machine.

const VECTOR: usize = 16;

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

function addTo(at: usize, value: v128): void {
  v128.store(at, f32x4.add(v128.load(at), value));
}

/**
 * c[rows × width] += a[rows × depth] · b[depth × width].
 * `a` has strides of its own, so it may be transposed, or one number repeated.
 */
export function multiply(
  c: usize,
  a: usize,
  down: usize,
  across: usize,
  b: usize,
  rows: usize,
  depth: usize,
  width: usize,
): void {
  const line = width * 4;
  const zero = f32x4.splat(0);
  const end = b + depth * line;
  for (; rows >= 4; rows -= 4, a += 4 * down, c += 4 * line) {
    for (let column: usize = 0; column < line; column += 2 * VECTOR) {
      // prettier-ignore
      let s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, s5 = zero, s6 = zero, s7 = zero;
      for (let p = a, q = b + column; q < end; p += across, q += line) {
        const left = v128.load(q);
        const right = v128.load(q, VECTOR);
        let x = v128.load32_splat(p);
        s0 = addProduct(s0, x, left);
        s1 = addProduct(s1, x, right);
        x = v128.load32_splat(p + down);
        s2 = addProduct(s2, x, left);
        s3 = addProduct(s3, x, right);
        x = v128.load32_splat(p + 2 * down);
        s4 = addProduct(s4, x, left);
        s5 = addProduct(s5, x, right);
        x = v128.load32_splat(p + 3 * down);
        s6 = addProduct(s6, x, left);
        s7 = addProduct(s7, x, right);
      }
      addPair(c + column, s0, s1);
      addPair(c + column + line, s2, s3);
      addPair(c + column + 2 * line, s4, s5);
      addPair(c + column + 3 * line, s6, s7);
    }
  }
  for (; rows > 0; rows--, a += down, c += line) {
    for (let column: usize = 0; column < line; column += 4 * VECTOR) {
      // prettier-ignore
      let s0 = zero, s1 = zero, s2 = zero, s3 = zero;
      for (let p = a, q = b + column; q < end; p += across, q += line) {
        const x = v128.load32_splat(p);
        s0 = addProduct(s0, x, v128.load(q));
        s1 = addProduct(s1, x, v128.load(q, VECTOR));
        s2 = addProduct(s2, x, v128.load(q, 2 * VECTOR));
        s3 = addProduct(s3, x, v128.load(q, 3 * VECTOR));
      }
      addPair(c + column, s0, s1);
      addPair(c + column + 2 * VECTOR, s2, s3);
    }
  }
}

function addPair(at: usize, first: v128, second: v128): void {
  addTo(at, first);
  addTo(at + VECTOR, second);
}

export function transpose(target: usize, source: usize, rows: usize, width: usize): void {
  for (let row: usize = 0; row < rows; row += 4) {
    for (let column: usize = 0; column < width; column++, source += 4) {
      let four = v128.load32_splat(source);
      four = v128.load32_lane(source + 4 * width, four, 1);
      four = v128.load32_lane(source + 8 * width, four, 2);
      four = v128.load32_lane(source + 12 * width, four, 3);
      v128.store(target + 4 * (column * rows + row), four);
    }
    source += 12 * width;
  }
}

export function addScaled(target: usize, source: usize, width: usize, scale: f32): void {
  const factor = f32x4.splat(scale);
  for (let at: usize = 0; at < width * 4; at += VECTOR)
    addTo(target + at, f32x4.mul(factor, v128.load(source + at)));
}

export function sumOfSquares(source: usize, width: usize): f32 {
  let sum = f32x4.splat(0);
  for (let at = source; at < source + 4 * width; at += VECTOR)
    sum = addProduct(sum, v128.load(at), v128.load(at));
  return (
    f32x4.extract_lane(sum, 0) +
    f32x4.extract_lane(sum, 1) +
    f32x4.extract_lane(sum, 2) +
    f32x4.extract_lane(sum, 3)
  );
}

/** Zeroes a share of the numbers and scales up the rest. The same seed picks the same ones. */
export function dropOut(start: usize, length: usize, share: f32, seed: i32): void {
  const least = i32x4.splat(<i32>(share * 16777216));
  const scale = f32x4.splat(1 / (1 - share));
  let counter = i32x4.add(i32x4.splat(seed), i32x4(0, 1, 2, 3));
  for (let at = start; at < start + 4 * length; at += VECTOR) {
    let bits = i32x4.mul(counter, i32x4.splat(0x9e3779b9));
    bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 15)), i32x4.splat(0x85ebca6b));
    const kept = i32x4.ge_s(i32x4.shr_u(bits, 8), least);
    v128.store(at, v128.and(kept, f32x4.mul(scale, v128.load(at))));
    counter = i32x4.add(counter, i32x4.splat(4));
  }
}

/** Lambert's continued fraction, cut after seven terms: within 1e-4 everywhere. */
function tanh(value: v128): v128 {
  const x = f32x4.pmin(f32x4.pmax(value, f32x4.splat(-4.9)), f32x4.splat(4.9));
  const square = f32x4.mul(x, x);
  const above = addProduct(f32x4.splat(17325), square, f32x4.add(f32x4.splat(378), square));
  const below = addProduct(
    f32x4.splat(62370),
    square,
    addProduct(f32x4.splat(3150), square, f32x4.splat(28)),
  );
  const first = f32x4.splat(135135);
  return f32x4.div(f32x4.mul(x, addProduct(first, square, above)), addProduct(first, square, below));
}

function sigmoid(x: v128): v128 {
  const half = f32x4.splat(0.5);
  return addProduct(half, half, tanh(f32x4.mul(half, x)));
}

/**
 * One word's step of an LSTM whose input gate is one minus its forget gate (Greff et al. 2017).
 * `gates` holds the scores of the forget gate, the output gate and the candidate, and is left holding their values.
 */
export function step(gates: usize, cellBefore: usize, cell: usize, state: usize, width: usize): void {
  const line = width * 4;
  for (let at: usize = 0; at < line; at += VECTOR) {
    const forget = sigmoid(v128.load(gates + at));
    const output = sigmoid(v128.load(gates + line + at));
    const candidate = tanh(v128.load(gates + 2 * line + at));
    const mixed = addProduct(candidate, forget, f32x4.sub(v128.load(cellBefore + at), candidate));
    v128.store(gates + at, forget);
    v128.store(gates + line + at, output);
    v128.store(gates + 2 * line + at, candidate);
    v128.store(cell + at, mixed);
    v128.store(state + at, f32x4.mul(output, mixed));
  }
}

/** Leaves the gradients of the scores in `gates`, and turns the gradient of the cell into that of the cell before. */
export function stepBack(
  gates: usize,
  cellBefore: usize,
  cell: usize,
  stateGradient: usize,
  cellGradient: usize,
  width: usize,
): void {
  const line = width * 4;
  const one = f32x4.splat(1);
  for (let at: usize = 0; at < line; at += VECTOR) {
    const forget = v128.load(gates + at);
    const output = v128.load(gates + line + at);
    const candidate = v128.load(gates + 2 * line + at);
    const throughOutput = f32x4.mul(v128.load(stateGradient + at), output);
    const ofCell = f32x4.add(v128.load(cellGradient + at), throughOutput);
    const ofCandidate = f32x4.mul(ofCell, f32x4.sub(one, forget));
    const change = f32x4.sub(v128.load(cellBefore + at), candidate);
    v128.store(gates + at, f32x4.mul(f32x4.mul(ofCandidate, forget), change));
    v128.store(
      gates + line + at,
      f32x4.mul(f32x4.mul(throughOutput, v128.load(cell + at)), f32x4.sub(one, output)),
    );
    v128.store(
      gates + 2 * line + at,
      f32x4.mul(ofCandidate, f32x4.sub(one, f32x4.mul(candidate, candidate))),
    );
    v128.store(cellGradient + at, f32x4.mul(ofCell, forget));
  }
}

/** Kingma and Ba 2015. After the weights lie their gradients, which are cleared, and the two running means. */
export function adam(
  weights: usize,
  length: usize,
  rate: f32,
  firstDecay: f32,
  secondDecay: f32,
  keep: f32,
): void {
  const size = length * 4;
  // Keeps the means off the subnormal numbers, which some processors are slow at.
  const least = f32x4.splat(1e-15);
  for (let at = weights; at < weights + size; at += VECTOR) {
    const gradient = f32x4.add(v128.load(at + size), least);
    const square = f32x4.mul(gradient, gradient);
    const first = addProduct(
      gradient,
      f32x4.splat(firstDecay),
      f32x4.sub(v128.load(at + 2 * size), gradient),
    );
    const second = addProduct(square, f32x4.splat(secondDecay), f32x4.sub(v128.load(at + 3 * size), square));
    const move = f32x4.div(first, f32x4.add(f32x4.sqrt(second), f32x4.splat(1e-5)));
    v128.store(at, addProduct(f32x4.mul(v128.load(at), f32x4.splat(keep)), f32x4.splat(-rate), move));
    v128.store(at + size, f32x4.splat(0));
    v128.store(at + 2 * size, first);
    v128.store(at + 3 * size, second);
  }
}
