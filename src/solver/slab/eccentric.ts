// One ℓ of an eccentric orbit: solve, check against fewer stages and a lower degree, and refine what falls short.
import type { Geodesic } from '../../physics/geodesic';
import { FLUXES, perQuantity, tabulate, type PerQuantity } from '../../physics/quantities';
import type { ModeResult, ModeTask } from '../mode';
import { largest } from '../stations';
import { digitsWanted, guessDegrees, MAX_DEGREE, NEAR_ZONE_ONLY, raised, unresolvedWave } from './degrees';
import { OUTER, type BySide } from './equations';
import { evolve, type Evolution, type Grid } from './evolve';
import { closureOf, roundingNoise, transientGain } from './noise';
import { combined, deviation, excess, type Deviation } from './readings';
import { slabOf } from './slabs';
import { CHECK_STAGES, planSteps, type StepPlan } from './steps';

const MAX_REFINEMENTS = 4;
/** Doubles carry no more than this, in the units of `digitsWanted`. */
const MAX_DIGITS = 13;
const USUAL_STAGES = 14;
/** A check is typically 100 to 1000 times worse than the solve that it checks. This share of their difference is taken as the error. */
const CHECK_SHARE = 0.1;

interface Checked {
  best: Evolution;
  grid: Grid;
  space: Deviation;
  time: Deviation;
}

export function firstPlan(task: ModeTask, orbit: Geodesic): StepPlan {
  const digits = Math.min(MAX_DIGITS, digitsWanted(task, orbit) + Math.log10(CHECK_SHARE));
  return { l: task.l, stations: task.stations, digits, maxStages: USUAL_STAGES, given: {} };
}

/** The degrees of the first check. */
export function firstDegrees(task: ModeTask, orbit: Geodesic): BySide<number> {
  return guessDegrees(orbit, task.l, firstPlan(task, orbit).digits + (task.l < NEAR_ZONE_ONLY ? 1.3 : 0.5));
}

export function solveEccentric(task: ModeTask, orbit: Geodesic): ModeResult {
  const plan = firstPlan(task, orbit);
  const { best, space, time } = withGivenSettings(task, orbit, plan, refine(task, orbit, plan));
  const gain = transientGain(task.l, orbit);
  const { values, halfJump, flux, loss } = best;
  const discretization = combined(space, time).flux;
  return {
    l: task.l, values, halfJump, flux, loss,
    errors: {
      space: space.values,
      time: time.values,
      transients: perQuantity(quantity => values[quantity].map(() => gain[quantity] * best.defect)),
      rounding: noiseOf(task, orbit, best),
    },
    fluxError: tabulate(FLUXES, name => discretization[name] + Math.abs(flux[name]) * (1e-14 + 10 * orbit.apastron * best.defect)),
    settings: best.settings,
    views: best.views(),
    warnings: [],
  };
}

function noiseOf(task: ModeTask, orbit: Geodesic, evolution: Evolution): PerQuantity<number[]> {
  return roundingNoise(task, orbit, evolution.settings.stages as number);
}

function refine(task: ModeTask, orbit: Geodesic, plan: StepPlan): Checked {
  const closure = closureOf(task, orbit, plan.maxStages);
  let { digits } = plan;
  let lower = firstDegrees(task, orbit);
  let best: Evolution | undefined;
  let worstBefore = Infinity;
  for (let refinements = 0; ; refinements++) {
    const steps = planSteps(orbit, { ...plan, digits });
    const grid = { degrees: raised(lower, task.l), slabs: steps.map(step => slabOf(orbit, step)) };
    const checkSlabs = steps.map(step => slabOf(orbit, { ...step, stages: step.stages - CHECK_STAGES }));
    const fewerStages = evolve(task, orbit, { ...grid, slabs: checkSlabs }, { ...closure, allowed: 3 * closure.allowed }, best);
    best = evolve(task, orbit, grid, closure, fewerStages);
    const lowerDegree = evolve(task, orbit, { ...grid, degrees: lower }, closure, best);
    const noise = noiseOf(task, orbit, best);
    const time = deviation(best, fewerStages, CHECK_SHARE, noise);
    const space = deviation(best, lowerDegree, task.l < NEAR_ZONE_ONLY ? 1 : CHECK_SHARE, noise);
    const [timeExcess, spaceExcess] = [time, space].map(part => excess(part, task, noise, fewerStages.flux));
    const worst = Math.max(timeExcess, spaceExcess);
    (globalThis as any).dbg?.(task.l, digits, lower, steps.length, best.settings.stages, timeExcess, spaceExcess, fewerStages.periods, best.periods, lowerDegree.periods);
    // A difference that refinement no longer reduces is rounding.
    const stalled = worst > worstBefore / 2 && largest(combined(space, time).values.Fr) < 10 * largest(noise.Fr);
    if (worst <= 1 || stalled || refinements === MAX_REFINEMENTS || (timeExcess <= 1 && grid.degrees[OUTER] === MAX_DEGREE)) {
      const hidden = unresolvedWave(orbit, task.l, lower[OUTER], grid.degrees[OUTER]) / orbit.periastron;
      const floor = { field: hidden, Ft: hidden / orbit.periastron, Fr: hidden / orbit.periastron, Fphi: hidden };
      space.values = perQuantity(quantity => space.values[quantity].map(error => Math.max(error, floor[quantity])));
      return { best, grid, space, time };
    }
    worstBefore = worst;
    if (timeExcess > 1) digits += Math.min(3, 0.7 + Math.log10(timeExcess));
    if (spaceExcess > 1 && grid.degrees[OUTER] < MAX_DEGREE) lower = grid.degrees;
  }
}

/** Settings given by hand are used as they are, and their error is measured against the refined solve. */
function withGivenSettings(task: ModeTask, orbit: Geodesic, plan: StepPlan, refined: Checked): Checked {
  const { N, stages, slabs } = task.slab;
  const closure = closureOf(task, orbit, stages ?? plan.maxStages);
  const change = (checked: Checked, changes: Partial<Grid>, part: 'space' | 'time'): Checked => {
    const grid = { ...checked.grid, ...changes };
    const best = evolve(task, orbit, grid, closure, checked.best);
    return { ...checked, best, grid, [part]: combined(checked[part], deviation(best, checked.best)) };
  };
  const inSpace = N === undefined ? refined : change(refined, { degrees: [N, N] }, 'space');
  if (stages === undefined && slabs === undefined) return inSpace;
  return change(inSpace, { slabs: planSteps(orbit, { ...plan, given: { stages, slabs } }).map(step => slabOf(orbit, step)) }, 'time');
}
