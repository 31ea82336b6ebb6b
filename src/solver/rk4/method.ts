import { type Method, SolverError } from '../mode';

function missing(): never {
  throw new SolverError('The method rk4 is not built yet.');
}

export const rk4: Method = { solveMode: missing, layout: missing, cost: () => 1, advice: () => [] };
