import { legendreSlope, legendreValues } from './legendre';

/** A quadrature rule on [0, 1], with ascending nodes. */
export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

/** Refines a simple root by Newton's method; `correction` gives f(z)/f′(z). */
export function polishRoot(guess: number, correction: (z: number) => number): number {
  let z = guess;
  for (let iteration = 0; iteration < 50; iteration++) {
    const step = correction(z);
    z -= step;
    if (Math.abs(step) < 1e-15) break;
  }
  return z;
}

/** The Gauss–Legendre rule of n nodes, exact through degree 2n − 1. */
export function gaussRule(n: number): Rule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    const z = polishRoot(-Math.cos((Math.PI * (i + 0.75)) / (n + 0.5)), at => {
      const P = legendreValues(n, at);
      return P[n] / legendreSlope(P, n, at);
    });
    nodes[i] = (1 + z) / 2;
    weights[i] = 1 / ((1 - z) * (1 + z) * legendreSlope(legendreValues(n, z), n, z) ** 2);
  }
  return { nodes, weights };
}

/** The integral of f from `from` over `length`, by one application of the rule. */
export function integrate(rule: Rule, f: (x: number) => number, from: number, length: number): number {
  let sum = 0;
  for (let i = 0; i < rule.nodes.length; i++) sum += rule.weights[i] * f(from + length * rule.nodes[i]);
  return length * sum;
}
