import { version } from '../../package.json';
import { hostFuses } from '../kernels/linear';
import { SOLVER_VERSION } from '../solver/version';
import type { ResultHeader } from './resultTypes';

export const VERSION: string = version;

let identity: ResultHeader['solver'] | undefined;

/** What a task's result depends on, beside the task. */
export function solverIdentity(): ResultHeader['solver'] {
  return (identity ??= { version: String(SOLVER_VERSION), fusedMultiplyAdd: hostFuses() });
}
