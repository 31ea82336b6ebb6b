// Prints, as JSON, the speed of one build of the kernels: `kernelRates.js plain` or `kernelRates.js fused`.
import { ABOVE, BAND, loadLinearKernel } from '../../src/kernels/linear';
import * as plain from './plainKernels';

/** In floating-point operations a second. */
export interface KernelRates {
  peak: number;
  sizes: { stages: number; product: number; plainProduct: number; lu: number; plainLu: number }[];
}

/** The sizes at ℓ = 22: the degree of one side, and a pair of columns for each m. */
const N = 24;
const COLUMNS = 24;

const kernel = loadLinearKernel(process.argv[2] === 'fused');
const filled = (count: number, entry = (i: number): number => Math.sin(i * i)): number =>
  kernel.store(Float64Array.from({ length: count }, (_, i) => entry(i)));

/** Seconds for one call: the least of several batches, as other work can only add to it. */
function seconds(operations: number, call: () => void): number {
  const calls = Math.ceil(5e7 / operations);
  return Math.min(...Array.from({ length: 12 }, () => {
    const start = performance.now();
    for (let i = 0; i < calls; i++) call();
    return (performance.now() - start) / 1000 / calls;
  }));
}

function ratesAt(s: number): KernelRates['sizes'][number] {
  const shape = [3 * s, COLUMNS, s];
  const size = (N + 1) * BAND * s * s;
  const [a, b, c, scratch, band] = [3 * s * s, s * COLUMNS, 3 * s * COLUMNS, s * s, size].map(count => filled(count));
  const onDiagonal = (i: number): boolean => Math.floor(i / (s * s)) % BAND === ABOVE && (i % (s * s)) % (s + 1) === 0;
  const original = filled(size, i => Math.sin(i * i) + (onDiagonal(i) ? BAND * s : 0));
  const { heap, call } = kernel;
  const reset = (): unknown => heap.copyWithin(band / 8, original / 8, original / 8 + size);
  const factorings = [(): void => call.factorBand(band, N, s), (): void => plain.factorBand(heap, band / 8, scratch / 8, N, s)];
  const [ours, theirs] = factorings.map(factor => {
    reset();
    factor();
    return kernel.view(band, size).slice();
  });
  if (!ours.every((value, i) => Math.abs(value - theirs[i]) < 1e-10)) throw new Error('The two factorizations disagree.');

  const productWork = 2 * 3 * s * COLUMNS * s;
  const luWork = (18 * N - 8) * s ** 3;
  const copying = seconds(luWork, reset);
  const [lu, plainLu] = factorings.map(factor => luWork / (seconds(luWork, () => { reset(); factor(); }) - copying));
  return {
    stages: s, lu, plainLu,
    product: productWork / seconds(productWork, () => call.multiply(c, a, b, 3 * s, COLUMNS, s, -1, 1)),
    plainProduct: productWork / seconds(productWork, () => plain.multiplyAdd(heap, c / 8, a / 8, b / 8, shape, -1)),
  };
}

const PEAK_WORK = 44 * 1e4;
const peak = (): number => PEAK_WORK / seconds(PEAK_WORK, () => kernel.call.peak(1e4, 0.5));
const before = peak();
const sizes = [8, 10, 14].map(ratesAt);
console.log(JSON.stringify({ peak: Math.max(before, peak()), sizes } satisfies KernelRates));
