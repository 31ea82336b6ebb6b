/** Raise this with any change to the numbers that a task gives: checkpoints of another version are recomputed. */
export const SOLVER_VERSION = 1;
