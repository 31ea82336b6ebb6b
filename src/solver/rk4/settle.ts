// Evolves one mode on one grid, and rids it of the transients of the start.
import { Gmres } from '../gmres';
import { type Bounds, combine, excess } from './bounds';
import { Evolution } from './evolution';
import { crossWindow, measure, type Pass } from './pass';
import type { Plan } from './plan';
import { ProbeReader } from './probes';

export interface Run extends Pass {
  plan: Plan;
  /** What is left of the transients. */
  transients: Bounds;
  rounding: Bounds;
  /** The iterations of GMRES. */
  iterations: number;
}

const MAX_ITERATIONS = 60;
/** Iterations without a better estimate, after which more would only fit the grid's own errors. */
const PATIENCE = 4;
/** A waited-out circular mode is watched over this last share of its run. */
const WATCHED = 0.1;

const minus = (a: Float64Array, b: Float64Array): Float64Array => a.map((entry, i) => entry - b[i]);

/** Transients are removed until they are below what is allowed, or lost in rounding. */
export function runMode(plan: Plan, phases: number[], allowed: Bounds, withSignal = false): Run {
  const { orbit, l, m, lead } = plan;
  const reader = new ProbeReader(l, m);
  return Evolution.run(plan, evolution => {
    const watchedFrom = orbit.circular && plan.waited ? orbit.chiAt(-WATCHED * lead) : 0;
    evolution.advance(orbit.chiAt(-lead), watchedFrom, true);
    const [start, before] = [evolution.state.slice(), evolution.probe()];
    if (watchedFrom < 0) evolution.advance(watchedFrom, 0, true);
    const pass = measure(evolution, phases, withSignal);
    const bounds = (change: Float64Array): Bounds => ({
      values: reader.valueBound(change, orbit.periastron),
      flux: reader.fluxBound(change, pass.size),
    });
    const noise = Number.EPSILON * (plan.N + Math.sqrt((lead + plan.window) / plan.dt) / 4);
    const rounding = bounds(pass.size.map(size => noise * size));
    const target = combine([allowed, rounding], (wanted, floor) => Math.max(wanted, 4 * floor));
    // A tail that falls as t^−(2ℓ+2) loses only part of itself in one window, and is stronger at apastron.
    const gain = (2 + lead / ((l + 1) * (plan.window || WATCHED * lead))) * Math.sqrt(orbit.apastron / orbit.periastron);
    const transients = bounds(minus(evolution.probe(), before).map(drift => gain * drift));
    if (plan.waited || excess(transients, target) <= 1) return { ...pass, plan, transients, rounding, iterations: 0 };

    const { change, iterations } = makePeriodic(evolution, phases, start, candidate => excess(bounds(candidate), target));
    const origin = evolution.probe();
    const periodic = measure(evolution, phases, withSignal);
    const drift = minus(evolution.probe(), origin);
    const left = bounds(change.map((entry, i) => Math.abs(entry) + 2 * Math.abs(drift[i])));
    return { ...periodic, plan, transients: left, rounding, iterations };
  });
}

/**
 * The wanted state returns to itself after one window: with P the evolution without the particle, its distance z from
 * `start` obeys (1 − P) z = end − start. GMRES solves this, one evolved window an iteration. The evolution must hold `end`,
 * and is left holding the best start. `change` bounds the error of its probes, by their spread over the neighbouring iterates.
 */
function makePeriodic(
  evolution: Evolution, phases: number[], start: Float64Array, excessOf: (change: Float64Array) => number,
): { change: Float64Array; iterations: number } {
  const { state } = evolution;
  const gmres = new Gmres(minus(state, start));
  const iterate = (): { state: Float64Array; probe: Float64Array; residual: number } => {
    state.set(gmres.solution().map((z, i) => start[i] + z));
    return { state: state.slice(), probe: evolution.probe(), residual: gmres.residual };
  };
  let previous = iterate();
  let best = { state: start, change: previous.probe, excess: Infinity, at: 0 };
  let iterations = 0;
  while (iterations < MAX_ITERATIONS && best.excess > 1 && iterations - best.at < PATIENCE && gmres.residual > 0) {
    const { direction } = gmres;
    state.set(direction);
    crossWindow(evolution, phases, false);
    gmres.step(minus(direction, state));
    iterations++;
    const next = iterate();
    // If the error falls as the residual does, this step removed the share 1 − ratio of it. A stagnant step thus proves little.
    const ratio = Math.min(next.residual / previous.residual, 0.99);
    const change = minus(next.probe, previous.probe).map(step => (step * Math.min(1, 30 * ratio)) / (1 - ratio));
    const estimate = excessOf(change);
    (globalThis as any).dbg?.(iterations, next.residual, estimate, next.probe[0]);
    if (estimate < best.excess) best = { state: next.state, change, excess: estimate, at: iterations };
    previous = next;
  }
  state.set(best.state);
  return { change: best.change, iterations };
}
