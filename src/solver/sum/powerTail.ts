// The conservative part of the regularized modes falls as a series in 1/ℓ², whose first terms are fitted.
import { dot, fitWeights, type Fit } from './fit';

const MAX_TERMS = 12;
/** Below this ℓ the series does not hold at all. */
const FIRST_ASYMPTOTIC = 4;
const SAFETY = 1.5;

/** The fits that there are modes enough to make and to test. */
export function candidateFits(lMax: number): Fit[] {
  const room = lMax - step(lMax) - FIRST_ASYMPTOTIC + 1;
  const fits: Fit[] = [{ order: 6, lMax, terms: 0, window: 0 }];
  for (let terms = 1; terms <= MAX_TERMS; terms++) {
    const windows = new Set([terms + 1, Math.ceil(1.5 * terms) + 2, Math.ceil(0.35 * lMax), Math.ceil(0.5 * lMax)]);
    for (const window of windows) {
      if (window > terms && window <= room && terms < lMax + 1 - window) fits.push({ order: 6, lMax, terms, window });
    }
  }
  return fits;
}

function step(lMax: number): number {
  return Math.max(2, Math.round(lMax / 8));
}

/**
 * Returns a function that estimates a fit's error from the modes R_ℓ of one station: the most that the sum changes
 * with one more term, or with the last modes left out. No one of these can be trusted alone, as each crosses zero.
 */
export function truncationEstimator(fit: Fit): (modes: ArrayLike<number>) => number {
  const { lMax, terms, window } = fit;
  // With so few modes nothing has begun to converge, and all of them together are the only measure of the error.
  if (lMax < FIRST_ASYMPTOTIC + 2) return modes => 2 * Array.from(modes).reduce((sum, mode) => sum + Math.abs(mode), 0);
  const weights = fitWeights(fit);
  const rivals = [{ ...fit, terms: terms + 1, window: window + 1 }, { ...fit, lMax: lMax - 1 }, { ...fit, lMax: lMax - step(lMax) }];
  const changes = rivals.map(fitWeights).map(rival => weights.map((weight, l) => weight - (rival[l] ?? 0)));
  return modes => SAFETY * Math.max(...changes.map(change => Math.abs(dot(change, modes))));
}
