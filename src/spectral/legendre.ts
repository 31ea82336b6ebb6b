/** P_0(z) … P_degree(z), by Bonnet's recurrence. */
export function legendreValues(degree: number, z: number): Float64Array {
  const P = new Float64Array(degree + 1);
  P[0] = 1;
  if (degree > 0) P[1] = z;
  for (let k = 1; k < degree; k++) P[k + 1] = ((2 * k + 1) * z * P[k] - k * P[k - 1]) / (k + 1);
  return P;
}

/** P_n′(z) inside (−1, 1), from the values that `legendreValues` gives there. */
export function legendreSlope(P: Float64Array, n: number, z: number): number {
  return n === 0 ? 0 : (n * (P[n - 1] - z * P[n])) / ((1 - z) * (1 + z));
}

/** The coefficient of T_n in each of P_0 … P_N, by P_j(cos θ) = Σ a_k a_{j−k} cos (j − 2k)θ with a_k = (2k choose k)/4^k. */
export function legendreChebyshevTerms(N: number, n: number): Float64Array {
  const terms = new Float64Array(N + 1);
  let term = n === 0 ? 1 : 2;
  for (let k = 1; k <= n; k++) term *= 1 - 1 / (2 * k);
  for (let k = 1, j = n; j <= N; k++, j += 2) {
    terms[j] = term;
    term *= (1 - 1 / (2 * k)) * (1 - 1 / (2 * (n + k)));
  }
  return terms;
}
