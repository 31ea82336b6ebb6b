// The first tasks of a run, from the orbit and the tolerance alone. The guesses need only be near: the sum is checked.
import { Geodesic } from '../physics/geodesic';
import { sourcedOrders } from '../physics/harmonics';
import { perQuantity, type PerQuantity } from '../physics/quantities';
import type { ModeTask } from './mode';
import type { SolveRequest } from './request';
import { stationCount } from './stations';
import { FLUX_TOLERANCE } from './sum/checks';
import { fitWeights } from './sum/fit';

/** The share of the tolerance that each source of error in the modes may take. The tail has the rest. */
const MODE_SHARE = 0.25;
/** Every m is shown up to this ℓ, and the two extreme m at each multiple of the next. */
const ALL_SHOWN = 4;

/** What a mode's accuracy is reckoned from. */
export interface Scales {
  /** The largest magnitudes over the orbit. */
  sizes: PerQuantity<number>;
  energyFlux: number;
  /** By ℓ: how strongly an error of the mode enters the sum. */
  weights: PerQuantity<ArrayLike<number>>;
}

/** The highest ℓ_max that is chosen automatically. */
export function lMaxCeiling({ orbit, method }: SolveRequest): number {
  if (method === 'rk4') return 40;
  return orbit.e === 0 ? 200 : 80;
}

export function plannedLMax(request: SolveRequest): number {
  if (request.lMax !== undefined) return request.lMax;
  const { p, e } = request.orbit;
  // Rounding ends the gains at about this many digits, so a run that asks for more need not start higher.
  const digits = Math.min(e === 0 ? 13 : 9.5, -Math.log10(request.tolerance));
  // The conservative tail, which is a larger share of F_r the wider the orbit.
  const fitted = 4 + 2.5 * digits + 2 * Math.log10(p / 6) + 4 * e;
  // The dissipative modes fall by a fixed factor for each ℓ, set by how deep under the potential the fastest wave is made.
  const radiative = 2 + (digits + 0.5) / digitsPerL(new Geodesic(request.orbit));
  return Math.min(lMaxCeiling(request), Math.max(8, Math.ceil(Math.max(fitted, radiative))));
}

/** The WKB integral for the mode m = ℓ at the periastron's frequency, from the particle out to its turning point. */
function digitsPerL(orbit: Geodesic): number {
  const { r: start, dphidt } = orbit.point(0);
  const step = 0.01;
  let exponent = 0;
  for (let r = start * (1 + step / 2); ; r *= 1 + step) {
    const f = 1 - 2 / r;
    const depth = f / (r * r) - dphidt * dphidt;
    if (depth <= 0) return (2 * exponent) / Math.LN10;
    exponent += (Math.sqrt(depth) * r * step) / f;
  }
}

/** Weak-field estimates, on the low side. */
export function guessScales(request: SolveRequest, lMax: number): Scales {
  const { p, e } = request.orbit;
  const r = p / (1 + e);
  const terms = Math.min(5, Math.floor(lMax / 5));
  const weights = fitWeights({ order: 6, lMax, terms, window: terms === 0 ? 0 : Math.ceil(1.5 * terms) + 2 });
  const most = Math.max(...weights.map(Math.abs));
  return {
    sizes: { field: 0.9 / r ** 3, Ft: 0.33 / r ** 4, Fr: Math.max(1.2 / r ** 5, (0.15 * e) / (Math.sqrt(p) * r ** 3)), Fphi: 0.33 / r ** 2.5 },
    energyFlux: (0.3 * (1 - e * e) ** 1.5) / p ** 4,
    weights: perQuantity(() => weights.map((_, l) => (l > lMax / 2 ? most / 2 : 1))),
  };
}

export function taskFor(request: SolveRequest, l: number, { sizes, energyFlux, weights }: Scales): ModeTask {
  const { method, orbit, tolerance, slab, rk4 } = request;
  const count = weights.Fr.length;
  const orders = sourcedOrders(l);
  const always = (m: number): boolean => l <= ALL_SHOWN || (l % (ALL_SHOWN + 1) === 0 && l <= 30 && (m === orders[0] || m === l));
  return {
    method, orbit, l,
    stations: stationCount(request),
    allowed: perQuantity(quantity => (MODE_SHARE * tolerance * sizes[quantity]) / (count * Math.max(1, Math.abs(weights[quantity][l])))),
    allowedFlux: (MODE_SHARE * FLUX_TOLERANCE * tolerance * energyFlux) / count,
    shown: orders.filter(m => always(m) || request.modes.some(mode => mode[0] === l && mode[1] === m)),
    slab, rk4,
  };
}

/** By ℓ. */
export function firstTasks(request: SolveRequest): ModeTask[] {
  const lMax = plannedLMax(request);
  const scales = guessScales(request, lMax);
  return Array.from({ length: lMax + 1 }, (_, l) => taskFor(request, l, scales));
}
