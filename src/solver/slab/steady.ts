// On a circular orbit the periodic state turns rigidly, as exp(−imΩt), so a slab of any length holds it exactly.
// Its two "stages" are the real and imaginary parts, and d/dt is a rotation between them. One step of iterative
// refinement in double-double arithmetic then makes each ℓ-mode exact to its last bit, which the small F_r needs.
import { ABOVE, BAND, linearKernel } from '../../kernels/linear';
import { add, dd, multiply, productError, scale, sumError, type DoubleDouble } from '../../spectral/doubleDouble';
import { bandEntries, bySide, circularWeights, INNER, SIDES, type BySide, type Terms } from './equations';
import { StageSystem } from './system';

const PARTS = 2;
/** The kernels take columns in pairs; the second is idle. */
const COLUMNS = 2;

/** By side, re and im of each c_k, as a solution and its correction. */
export interface SteadyState {
  leading: BySide<Float64Array>;
  correction: BySide<Float64Array>;
}

/** The state of each frequency, for the source of `sourceStrength`. */
export function steadyStates(l: number, r: number, degrees: BySide<number>, frequencies: DoubleDouble[]): SteadyState[] {
  const kernel = linearKernel();
  const { sides, source } = circularWeights(l, r);
  const bands = bySide(side => ({
    mass: exactBand(side, 'mass', sides[side].mass, degrees[side]),
    stiffness: exactBand(side, 'stiffness', sides[side].stiffness, degrees[side]),
  }));
  const stageWeights = bySide(side => {
    const terms = { mass: sides[side].mass.map(({ hi }) => hi), stiffness: sides[side].stiffness.map(({ hi }) => hi) };
    return [terms, terms];
  });

  return kernel.scoped(() => {
    const system = new StageSystem(kernel, degrees, PARTS, COLUMNS);
    const factors = system.allocate(PARTS);
    const rotation = kernel.store([0, 1, -1, 0]);
    const { heap } = kernel;
    const solve = (rightSide: BySide<Float64Array>): BySide<Float64Array> => {
      for (const side of SIDES) {
        const [values, at] = [rightSide[side], system.rightSide[side] / 8];
        for (let i = 0; i < values.length; i++) heap[at + COLUMNS * i] = heap[at + COLUMNS * i + 1] = values[i];
      }
      system.solve(factors, PARTS);
      for (const side of SIDES) {
        const [values, at] = [rightSide[side], system.solution[side] / 8];
        for (let i = 0; i < values.length; i++) values[i] = heap[at + COLUMNS * i];
      }
      return rightSide;
    };

    return frequencies.map(omega => {
      system.factor(factors, stageWeights, rotation, omega.hi);
      const unit = bySide(side => new Float64Array(PARTS * (degrees[side] + 1)));
      unit[INNER][0] = source.hi;
      const leading = solve(unit);
      const images = bySide(side => apply(bands[side], omega, leading[side]));
      const residual = bySide(side => Float64Array.from(images[side], (value, i) => (i < PARTS ? 0 : -value.hi)));
      for (let part = 0; part < PARTS; part++) {
        residual[INNER][part] = -add(add(images[0][part], images[1][part]), scale(source, part === 0 ? -1 : 0)).hi;
      }
      return { leading, correction: solve(residual) };
    });
  });
}

/** The band of M or K, as hi, lo, hi, lo, …. */
function exactBand(side: 0 | 1, part: keyof Terms<number>, weights: DoubleDouble[], N: number): Float64Array {
  const entries = bandEntries(N);
  const band = new Float64Array(2 * BAND * (N + 1));
  for (let entry = 0; entry < BAND * (N + 1); entry++) {
    const terms = entries[entry][side][part];
    let sum = dd(0);
    for (let term = 0; term < terms.length; term++) {
      if (terms[term].hi !== 0 && weights[term].hi !== 0) sum = add(sum, multiply(terms[term], weights[term]));
    }
    band[2 * entry] = sum.hi;
    band[2 * entry + 1] = sum.lo;
  }
  return band;
}

/** (K − iωM) c. */
function apply(bands: Record<keyof Terms<number>, Float64Array>, omega: DoubleDouble, c: Float64Array): DoubleDouble[] {
  const minusOmega = scale(omega, -1);
  const image: DoubleDouble[] = [];
  for (let row = 0; row < c.length / PARTS; row++) {
    image.push(
      add(rowProduct(bands.stiffness, row, c, 0), multiply(omega, rowProduct(bands.mass, row, c, 1))),
      add(rowProduct(bands.stiffness, row, c, 1), multiply(minusOmega, rowProduct(bands.mass, row, c, 0))),
    );
  }
  return image;
}

function rowProduct(band: Float64Array, row: number, c: Float64Array, part: number): DoubleDouble {
  let hi = 0, lo = 0;
  const last = Math.min(c.length / PARTS - 1, row + ABOVE);
  for (let k = Math.max(0, row + ABOVE + 1 - BAND); k <= last; k++) {
    const at = 2 * (BAND * k + ABOVE + row - k), value = c[PARTS * k + part];
    const product = band[at] * value, sum = hi + product;
    lo += productError(band[at], value, product) + sumError(hi, product, sum) + band[at + 1] * value;
    hi = sum;
  }
  return dd(hi, lo);
}
