// Computed, not published: values from an independent frequency-domain code in double-double arithmetic, which
// reproduces every value in published.ts. Samples are at χ = kπ/4. Each error is an absolute estimate from the spread
// of tail fits, not a bound. The ℓ-modes, ℓ = 0 … 20, are kept for four orbits and are far more accurate than the sums.
import type { Flux, PerQuantity } from '../../src/physics/quantities';
import table from './orbits.json';

export interface ReferenceSample extends PerQuantity<number> {
  chi: number;
  r: number;
  error: PerQuantity<number>;
  lModes?: PerQuantity<number[]>;
}

export interface ReferenceOrbit {
  p: number;
  e: number;
  energy: number;
  angularMomentum: number;
  omegaR: number;
  omegaPhi: number;
  flux: Flux;
  samples: ReferenceSample[];
}

export const referenceOrbits: ReferenceOrbit[] = table;

export function referenceOrbit(p: number, e = 0): ReferenceOrbit {
  const found = referenceOrbits.find(orbit => orbit.p === p && orbit.e === e);
  if (!found) throw new Error(`There is no reference for p = ${p}, e = ${e}.`);
  return found;
}
