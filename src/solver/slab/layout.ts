import type { Geodesic } from '../../physics/geodesic';
import { tortoise } from '../../physics/schwarzschild';
import { lobattoNodes } from '../../spectral/chebyshev';
import type { LayoutFrame } from '../mode';
import { rounded } from '../rounded';
import { bySide, INNER, OUTER, type BySide, type Side } from './equations';

export const PLOT_DIGITS = 5;

/** The Chebyshev–Lobatto nodes in y, ascending. */
export function nodesInY(N: number): Float64Array {
  return lobattoNodes(N).map(X => (1 + X) / 2);
}

/** The radius at y, with the particle at r. */
export function radiusAtY(side: Side, r: number, y: number): number {
  return side === INNER ? 2 + (r - 2) * y : r / y;
}

/** Joins values at both sides' nodes into one list from the hole outward, without the two infinite ends. */
export function outward<T>(values: BySide<T[]>): T[] {
  return [...values[INNER].slice(1), ...values[OUTER].slice(1, -1).reverse()];
}

export function layoutFrame(orbit: Geodesic, degrees: BySide<number>, chi: number): LayoutFrame {
  const { r, x } = orbit.point(chi);
  const radii = outward(bySide(side => Array.from(nodesInY(degrees[side]), y => radiusAtY(side, r, y))));
  return {
    chi,
    particle: x,
    domains: [
      { kind: 'moving', from: 'horizon', to: x, N: degrees[INNER] },
      { kind: 'moving', from: x, to: 'infinity', N: degrees[OUTER] },
    ],
    nodes: radii.map(radius => rounded(tortoise(radius), PLOT_DIGITS)),
  };
}
