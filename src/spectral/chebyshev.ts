import { legendreValues } from './legendre';

/** X_i = −cos(πi/N), i = 0 … N: the Chebyshev–Lobatto nodes, ascending on [−1, 1] and exactly symmetric. */
export function lobattoNodes(N: number): Float64Array {
  return Float64Array.from({ length: N + 1 }, (_, i) => Math.sin((Math.PI * (2 * i - N)) / (2 * N)));
}

/**
 * d/dX on the nodes, by rows: D_ij = (−1)^{i+j} c_i/(c_j (X_i − X_j)), with c = 2 at the ends and 1 elsewhere.
 * The differences of nodes are taken as products of sines, and each diagonal entry makes its row sum vanish.
 */
export function derivativeMatrix(N: number): Float64Array {
  const D = new Float64Array((N + 1) ** 2);
  const c = (i: number): number => (i === 0 || i === N ? 2 : 1) * (i % 2 === 0 ? 1 : -1);
  const sine = (k: number): number => Math.sin((Math.PI * Math.min(k, 2 * N - k)) / (2 * N));
  for (let i = 0; i <= N; i++) {
    for (let j = 0; j <= N; j++) {
      if (j === i) continue;
      const entry = c(i) / (c(j) * 2 * sine(i + j) * sine(i - j));
      D[i * (N + 1) + j] = entry;
      D[i * (N + 1) + i] -= entry;
    }
  }
  return D;
}

/** Σ_k (k + ½) P_k(X_i) on the nodes: the polynomial δ of degree N with ∫ δ q dX = q(1) for every q of that degree. */
export function endpointDelta(N: number): Float64Array {
  return lobattoNodes(N).map(X => legendreValues(N, X).reduce((sum, P, k) => sum + (k + 0.5) * P, 0));
}
