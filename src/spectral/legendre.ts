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
