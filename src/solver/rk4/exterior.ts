import { legendreSlope, legendreValues } from '../../spectral/legendre';
import { gaussRule } from '../../spectral/quadrature';

/**
 * The field beyond the radius R, on outgoing null slices, as a Legendre series in z = R/r from infinity (0) to R (1):
 *
 *     −2R ψ_tz = (z² f ψ_z)_z − (ℓ(ℓ+1) + 2z/R) ψ.
 *
 * It is driven by the outgoing field u at R. It returns the v that the potential outside scatters back, which makes the
 * outgoing condition exact, and ψ at null infinity. The Galerkin form, for each test polynomial q, only loses energy:
 *
 *     2R (∫ q ψ_tz − q(1) ψ_t(1)) = ∫ (z² f q_z ψ_z + (ℓ(ℓ+1) + 2z/R) q ψ) − R q(1) u.
 *
 * So the coefficients obey a_t = A a, with u/2 added to the first. This returns the columns of A.
 */
export function exteriorColumns(l: number, R: number, size: number): Float64Array[] {
  const { nodes, weights } = gaussRule(size + 1);
  const stiffness = Array.from({ length: size }, () => new Float64Array(size));
  nodes.forEach((z, k) => {
    const P = legendreValues(size - 1, 2 * z - 1);
    const slope = P.map((_, n) => 2 * legendreSlope(P, n, 2 * z - 1));
    const tension = (weights[k] * z * z * (1 - (2 * z) / R)) / (2 * R);
    const mass = (weights[k] * (l * (l + 1) + (2 * z) / R)) / (2 * R);
    for (let j = 0; j < size; j++) {
      for (let i = 0; i < size; i++) stiffness[j][i] += tension * slope[i] * slope[j] + mass * P[i] * P[j];
    }
  });
  return stiffness.map(undoLeftSide);
}

/** Solves Σ_j (∫ P_i P_j′ − 1) a_j = b_i, where the integral is 2 if j − i is positive and odd, and 0 otherwise. */
function undoLeftSide(b: Float64Array): Float64Array {
  const last = b.length - 1;
  const a = b.map((_, j) => (j === 0 ? 0 : (b[j - 1] - b[Math.min(j + 1, last)]) / 2));
  a[0] = -b[last] - a.reduce((sum, term) => sum + term);
  return a;
}

/** The rows that the kernel applies to the coefficients: v at R, ψ and ψ_t − u/2 at infinity, a spare one, then A. */
export function exteriorRows(l: number, R: number, size: number): (row: number, column: number) => number {
  const columns = exteriorColumns(l, R, size);
  const atInfinity = (j: number): number => (j % 2 === 0 ? 1 : -1);
  return (row, j) => {
    if (row >= 4) return columns[j][row - 4];
    if (row === 0) return 2 * columns[j].reduce((sum, entry) => sum + entry);
    if (row === 1) return atInfinity(j);
    return row === 2 ? columns[j].reduce((sum, entry, i) => sum + atInfinity(i) * entry, 0) : 0;
  };
}
