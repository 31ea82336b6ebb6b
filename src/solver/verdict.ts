import { QUANTITIES, type PerQuantity } from '../physics/quantities';
import type { SolveRequest } from './request';
import { ERROR_PARTS, type ErrorPart, type SelfCheck } from './solution';
import { FLUX_TOLERANCE } from './sum/checks';
import type { ModeSum } from './sum/modeSum';

const NAMES: PerQuantity<string> = { field: 'the field', Ft: 'F_t', Fr: 'F_r', Fphi: 'F_φ' };
const CHECKS: Record<SelfCheck['name'], string> = {
  energyBalance: 'The energy that the particle loses and the energy that is radiated',
  angularMomentumBalance: 'The angular momentum that the particle loses and the angular momentum that is radiated',
  twoSides: 'The regularized modes from the two sides of the particle',
};

const brief = (x: number): string => x.toExponential(1);

/** Why a sum does not meet the tolerance, and what to change; undefined if it does. A NaN meets nothing. */
export function shortcoming(request: SolveRequest, sum: ModeSum): string | undefined {
  const { relativeError, errorBudget, relative } = sum;
  const { tolerance } = request;
  const worst = QUANTITIES.reduce((a, b) => (relativeError[a] >= relativeError[b] ? a : b));
  if (!QUANTITIES.every(quantity => relativeError[quantity] <= tolerance)) {
    const budget = errorBudget[worst];
    // Errors of the modes pass into the estimate of the tail, so they come first if they are too large by themselves.
    // The best fit also trades the tail against them, so a tail of their size is really set by them.
    const rest = ERROR_PARTS.filter(other => other !== 'tail').reduce((a, b) => (budget[a] >= budget[b] ? a : b));
    const behindTail = request.lMax === undefined ? Math.min(tolerance, budget.tail / 10) : Math.max(tolerance, budget.tail / 10);
    const limit = budget[rest] > behindTail ? rest : 'tail';
    const error = `The estimated error of ${NAMES[worst]} is ${brief(relativeError[worst])}, above the tolerance of ${brief(tolerance)}.`;
    return `${error} ${cause(limit, request, sum)}`;
  }
  const fluxError = relative.modes + relative.tail;
  if (!(fluxError <= FLUX_TOLERANCE * tolerance)) {
    const error = `The estimated error of the fluxes is ${brief(fluxError)}, above ten times the tolerance.`;
    return `${error} ${cause(relative.tail > relative.modes ? 'tail' : 'space', request, sum)}`;
  }
  const failed = sum.checks.find(check => !check.passed);
  return failed && `${CHECKS[failed.name]} differ by ${brief(failed.mismatch)}, where ${brief(failed.allowed)} is allowed.`;
}

function cause(part: ErrorPart, request: SolveRequest, { modes }: ModeSum): string {
  const paper = request.method === 'rk4';
  const otherMethod = 'Refine the settings under "rk4", or use "method": "slab".';
  const { N, stages, slabs } = request.slab;
  switch (part) {
    case 'tail': {
      const { order, tailTerms } = request.regularization;
      const cures = [
        request.lMax === undefined ? 'Set a higher "lMax"' : 'Raise "lMax" or leave it out',
        ...(order < 6 || tailTerms !== undefined ? ['or leave out "regularization"'] : []),
      ];
      return `The modes beyond ℓ = ${modes.length - 1} set it. ${cures.join(', ')}.`;
    }
    case 'rounding':
      return 'Rounding sets it: the self-force is a small remainder of the ℓ-modes, and no setting will lower it much.';
    case 'space':
      return `The grid sets it. ${paper ? otherMethod : N === undefined ? 'The degree N is at its limit.' : 'Raise "slab.N" or leave it out.'}`;
    case 'time': {
      const cure = (stages ?? slabs) === undefined ? 'Refining it no longer helps.' : 'Raise "slab.stages" or "slab.slabs", or leave them out.';
      return `The time step sets it. ${paper ? otherMethod : cure}`;
    }
    case 'transients':
      return `What is left of the start-up transient sets it.${paper ? ` ${otherMethod}` : ''}`;
  }
}
